package burin.control.link.internal.port;

import com.fazecast.jSerialComm.SerialPort;
import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import org.slf4j.LoggerFactory;

/**
 * Loads jSerialComm, which makes the whole process ignore SIGHUP, so that a job would cut on behind a closed terminal. Java cannot
 * take an ignored signal back, so its handler is saved first, and put back through the C library.
 */
public final class SerialLibrary {
    private static final int SIGHUP = 1;

    /** More than any system's struct sigaction, which is only copied here. */
    private static final int ACTION_BYTES = 512;

    private static boolean loaded;

    private SerialLibrary() {}

    /** Call it before any other use of jSerialComm. */
    public static synchronized void load() {
        if (loaded || System.getProperty("os.name").startsWith("Windows")) {
            return;
        }
        loaded = true;
        try (var handler = new Memory(ACTION_BYTES)) {
            Function sigaction = NativeLibrary.getProcess().getFunction("sigaction");
            boolean saved = sigaction.invokeInt(new Object[] {SIGHUP, null, handler}) == 0;
            // Any call loads its native half.
            SerialPort.getVersion();
            if (saved) {
                sigaction.invokeInt(new Object[] {SIGHUP, handler, null});
            }
        } catch (LinkageError e) {
            LoggerFactory.getLogger(SerialLibrary.class)
                    .warn("a closed terminal will not stop a job: {}", e.toString());
        }
    }
}
