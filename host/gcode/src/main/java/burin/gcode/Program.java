package burin.gcode;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The lines that go to the controller, each with the source line that it came from. Built once, then only read. */
public final class Program {
    private byte[] text;
    private int[] ends;
    private int[] sourceLines;
    private int size;

    /** The guesses save growing. */
    public Program(int expectedLines, int expectedBytes) {
        text = new byte[Math.max(256, expectedBytes)];
        ends = new int[Math.max(16, expectedLines)];
        sourceLines = new int[ends.length];
    }

    public void add(Block block, int sourceLine) {
        int start = byteCount();
        if (start + block.length() > text.length) {
            text = Arrays.copyOf(text, start + start / 2 + block.length());
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
            sourceLines = Arrays.copyOf(sourceLines, ends.length);
        }
        block.copyTo(text, start);
        ends[size] = start + block.length();
        sourceLines[size++] = sourceLine;
    }

    public int size() {
        return size;
    }

    /** Not counting line ends. */
    public int byteCount() {
        return size == 0 ? 0 : ends[size - 1];
    }

    /** A line, counted from 0, without its end. */
    public String line(int index) {
        int start = index == 0 ? 0 : ends[index - 1];
        return new String(text, start, ends[index] - start, StandardCharsets.US_ASCII);
    }

    /** The line of the user's file, counted from 1. */
    public int sourceLine(int index) {
        return sourceLines[index];
    }

    /** The first sent line that comes from this source line, or -1. */
    public int firstFrom(int sourceLine) {
        for (int index = 0; index < size; index++) {
            if (sourceLines[index] == sourceLine) {
                return index;
            }
        }
        return -1;
    }

    /** Writes the lines, each with a line feed. */
    public void writeTo(OutputStream out) throws IOException {
        for (int index = 0; index < size; index++) {
            int start = index == 0 ? 0 : ends[index - 1];
            out.write(text, start, ends[index] - start);
            out.write('\n');
        }
    }
}
