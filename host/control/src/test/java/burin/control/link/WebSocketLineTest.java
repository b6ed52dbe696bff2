package burin.control.link;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** FluidNC's WebSocket, played by a server on this computer that sends set frames. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WebSocketLineTest {
    private static final int TEXT = 0x81;
    private static final int BINARY = 0x82;

    @Test
    void linesComeInBinaryFramesAndTheBoardsOwnPageIsNotHeard() throws Exception {
        try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            var opening =
                    new FutureTask<>(() -> Ports.open("ws://127.0.0.1:" + server.getLocalPort(), Ports.USUAL_BAUD));
            new Thread(opening).start();
            Link link;
            try (Socket board = server.accept()) {
                assertThat(upgrade(board)).startsWith("GET /?independent_session ");
                link = opening.get();
                send(board, TEXT, "CURRENT_ID:0");
                send(board, BINARY, "o");
                send(board, BINARY, "k\r\n");
                link.write("G0X1\n".getBytes(US_ASCII));

                assertThat(heard(link)).isEqualTo("ok\r\n");
                assertThat(frameFrom(board)).isEqualTo("G0X1\n");
            }
            assertThatThrownBy(() -> heard(link)).isInstanceOf(IOException.class);
            link.close();
        }
    }

    private static String heard(Link link) throws IOException, InterruptedException {
        var text = new StringBuilder();
        while (text.indexOf("\n") < 0) {
            text.append(new String(link.read(TimeUnit.SECONDS.toNanos(1)), US_ASCII));
        }
        return text.toString();
    }

    /** As RFC 6455 has it. Returns the request. */
    private static String upgrade(Socket board) throws IOException, NoSuchAlgorithmException {
        var request = new StringBuilder();
        while (request.indexOf("\r\n\r\n") < 0) {
            request.append((char) board.getInputStream().read());
        }
        String key = request.toString().replaceFirst("(?s).*Sec-WebSocket-Key: (\\S+).*", "$1");
        byte[] sum = MessageDigest.getInstance("SHA-1")
                .digest((key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(US_ASCII));
        board.getOutputStream()
                .write(
                        ("HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: "
                                        + Base64.getEncoder().encodeToString(sum) + "\r\n\r\n")
                                .getBytes(US_ASCII));
        return request.toString();
    }

    private static void send(Socket board, int kind, String text) throws IOException {
        board.getOutputStream().write(new byte[] {(byte) kind, (byte) text.length()});
        board.getOutputStream().write(text.getBytes(US_ASCII));
    }

    private static String frameFrom(Socket board) throws IOException {
        byte[] head = board.getInputStream().readNBytes(6);
        assertThat(head[0] & 0xFF).isEqualTo(BINARY);
        byte[] text = board.getInputStream().readNBytes(head[1] & 0x7F);
        for (int at = 0; at < text.length; at++) {
            text[at] ^= head[2 + at % 4];
        }
        return new String(text, US_ASCII);
    }
}
