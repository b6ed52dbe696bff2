package burin.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jline.terminal.Attributes;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;

/** A pseudo-terminal's master side. The only class that touches JLine's internals. */
final class Pty implements Closeable {
    private final JniNativePty pty;

    private Pty(JniNativePty pty) {
        this.pty = pty;
    }

    static Pty open() throws IOException {
        try {
            var pty = (JniNativePty) new JniTerminalProvider().open(null, null);
            // With echo on, the board would read its own greeting back as a line of G-code.
            Attributes raw = pty.getAttr();
            raw.getLocalFlags().clear();
            raw.getInputFlags().clear();
            raw.getOutputFlags().clear();
            pty.setAttr(raw);
            return new Pty(pty);
        } catch (UnsupportedOperationException | LinkageError e) {
            throw new IOException("this system has no pty", e);
        }
    }

    Path device() {
        return Path.of(pty.getName());
    }

    InputStream input() {
        return pty.getMasterInput();
    }

    OutputStream output() {
        return pty.getMasterOutput();
    }

    @Override
    public void close() throws IOException {
        pty.close();
    }
}
