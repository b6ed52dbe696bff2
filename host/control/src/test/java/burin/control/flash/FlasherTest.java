package burin.control.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burin.control.link.Link;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a stand-in for Optiboot. The real bootloaders are in RealFlashTest. */
class FlasherTest {
    private static final String UNO_STACK = "cfefd8e0debfcdbf";
    private static final String MEGA_STACK = "cfefd1e2debfcdbf";

    private final byte[] flash = new byte[32_768];
    private int signature = 0x1E950F;
    private int listensAt = 115_200;
    private int commandsLeft = Integer.MAX_VALUE;
    private int stuckByte = -1;

    private static byte[] program(String stack, int size) {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        System.arraycopy(HexFormat.of().parseHex(stack), 0, bytes, 104, 8);
        return bytes;
    }

    private static String hex(byte[] bytes) {
        var text = new StringBuilder();
        for (int at = 0; at < bytes.length; at += 16) {
            byte[] record = Bootloader.bytes(Arrays.copyOfRange(bytes, at, at + 16), 16, at >> 8, at, 0);
            int sum = IntStream.range(0, record.length)
                    .map(index -> record[index])
                    .sum();
            text.append(":" + HexFormat.of().formatHex(record) + HexFormat.of().toHexDigits((byte) -sum) + "\r\n");
        }
        return text + ":00000001FF\r\n";
    }

    private Chip write(byte[] bytes, boolean isAnUno) throws Refusal, InterruptedException {
        return new Flasher(FirmwareImage.of(Source.of("a.hex", hex(bytes))), isAnUno, done -> {})
                .writeTo(Optiboot::new);
    }

    @ParameterizedTest
    @ValueSource(ints = {115_200, 57_600})
    void theImageIsWrittenAtTheRateThatTheBootloaderListensAt(int baud) throws Exception {
        listensAt = baud;
        assertThat(write(program(UNO_STACK, 30_000), false)).isEqualTo(Chip.ATMEGA328P);
        assertThat(flash).startsWith(program(UNO_STACK, 30_000));
    }

    @Test
    void aPulledCableLeavesAProgramThatDoesNothingAndASecondTrySucceeds() throws Exception {
        commandsLeft = 200;
        assertThatThrownBy(() -> write(program(UNO_STACK, 30_000), false))
                .isInstanceOf(Flasher.HalfWritten.class)
                .hasMessageContaining("flash it again");
        // The instruction that jumps to itself.
        assertThat(flash).startsWith(0xFF, 0xCF);
        commandsLeft = Integer.MAX_VALUE;
        write(program(UNO_STACK, 30_000), false);
        assertThat(flash).startsWith(program(UNO_STACK, 30_000));
    }

    @Test
    void aByteThatDoesNotHoldIsFoundBeforeTheFirmwareCanStart() {
        stuckByte = 5000;
        assertThatThrownBy(() -> write(program(UNO_STACK, 30_000), false))
                .isInstanceOf(Flasher.HalfWritten.class)
                .hasMessageContaining("Byte 5000");
        assertThat(flash).startsWith(0xFF, 0xCF);
    }

    @Test
    void whatDoesNotSuitTheBoardIsRefusedWithNothingWritten() throws Exception {
        assertThatThrownBy(() -> write(program(MEGA_STACK, 30_000), false))
                .hasMessageContaining("built for an ATmega2560");
        assertThatThrownBy(() -> write(program(UNO_STACK, 32_272), true)).hasMessageContaining("room for 32256");
        assertThatThrownBy(() -> write(program(UNO_STACK, 30_736), false)).hasMessageContaining("Nano");
        signature = 0x1E9406;
        assertThatThrownBy(() -> write(program(UNO_STACK, 1024), false)).hasMessageContaining("1E9406");
        listensAt = 0;
        assertThatThrownBy(() -> write(program(UNO_STACK, 1024), false)).hasMessageContaining("No Arduino bootloader");
        assertThat(flash).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        :020000000C945E / :020002000C945D / :00000001FF | a.hex:2: this line is damaged
        :020000000C945E / :020002000C9                  | a.hex:2: this line is damaged
        :020000000C945E                                 | cut short
        <!DOCTYPE html>                                 | web page
        :027E00000C94E0 / :00000001FF                   | bootloader
        :020000040800F2 / :020000000C945E / :00000001FF | too large
        """)
    void aBadFileIsNamedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> FirmwareImage.of(Source.of("a.hex", lines.replace(" / ", "\n"))))
                .hasMessageContaining(cause);
    }

    private final class Optiboot implements Link {
        private final int baud;
        private final ByteArrayOutputStream said = new ByteArrayOutputStream();
        private long now;
        private int address;

        Optiboot(int baud) {
            this.baud = baud;
        }

        @Override
        public void write(byte[] command) throws IOException {
            if (commandsLeft-- <= 0) {
                throw new IOException("unplugged");
            }
            if (baud != listensAt || command[command.length - 1] != ' ') {
                return;
            }
            said.write(0x14);
            switch (command[0]) {
                case 'u' -> said.writeBytes(Bootloader.bytes(signature >> 16, signature >> 8, signature));
                case 'U' -> address = 2 * ((command[1] & 0xFF) + 256 * (command[2] & 0xFF));
                case 'd' -> System.arraycopy(command, 4, flash, address, command[2] & 0xFF);
                case 't' ->
                    IntStream.range(address, address + (command[2] & 0xFF))
                            .forEach(at -> said.write(at == stuckByte ? ~flash[at] : flash[at]));
                default -> {}
            }
            said.write(0x10);
        }

        @Override
        public byte[] read(long timeoutNanos) {
            byte[] bytes = said.toByteArray();
            said.reset();
            now += bytes.length == 0 ? timeoutNanos : 0;
            return bytes;
        }

        @Override
        public String name() {
            return "port";
        }

        @Override
        public long now() {
            return now;
        }

        @Override
        public void wake() {}

        @Override
        public void close() {}
    }

    @Test
    void anImageThatCannotBeAWholeFirmwareIsRefused() throws Refusal {
        // Each vector jumps to byte 0x200.
        byte[] whole = Arrays.copyOf(HexFormat.of().parseHex("0c940001".repeat(26)), 0x240);
        assertThat(FirmwareImage.of(Source.of("a.hex", hex(whole))).size()).isEqualTo(0x240);
        assertThatThrownBy(() -> FirmwareImage.of(Source.of("a.hex", hex(Arrays.copyOf(whole, 0x180)))))
                .hasMessageContaining("cannot be a whole firmware");
        assertThatThrownBy(() -> FirmwareImage.of(Source.of("a.hex", hex(new byte[16]))))
                .hasMessageContaining("cannot be a whole firmware");
        List<String> lines = new ArrayList<>(hex(whole).lines().toList());
        lines.remove(lines.size() / 2);
        assertThatThrownBy(() -> FirmwareImage.of(Source.of("a.hex", String.join("\n", lines))))
                .hasMessageContaining("lines are missing");
    }
}
