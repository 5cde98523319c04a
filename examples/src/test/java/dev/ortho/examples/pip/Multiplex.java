package dev.ortho.examples.pip;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a transport stream packet by packet, in any order that a test wants. */
final class Multiplex {
    static final int PACKET = 188;
    static final int MPEG2_VIDEO = 2;
    static final int H264_VIDEO = 0x1B;
    private static final int PAYLOAD = 184;
    private static final int FIRST_MAP_PID = 0x1F00;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int[] counters = new int[1 << 13];

    /** One program, with the tables first. */
    static byte[] of(byte[] video) {
        return new Multiplex().tables(0x100).video(0x100, pictures(video)).bytes();
    }

    /** Cuts a bare stream before each picture, or before the headers that lead up to it. */
    static List<byte[]> pictures(byte[] video) {
        List<byte[]> pictures = new ArrayList<>();
        int start = 0;
        boolean inSlices = false;
        for (int at = 0; at + 3 < video.length; at++) {
            if (video[at] == 0 && video[at + 1] == 0 && video[at + 2] == 1) {
                int code = video[at + 3] & 0xFF;
                if (inSlices && (code == 0 || code == 0xB3 || code == 0xB8)) {
                    pictures.add(Arrays.copyOfRange(video, start, at));
                    start = at;
                }
                inSlices = code >= 1 && code <= 0xAF;
            }
        }
        pictures.add(Arrays.copyOfRange(video, start, video.length));
        return pictures;
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    /** A PAT and the PMTs for programs 1, 2, ..., each with MPEG-2 video on one of these PIDs. */
    Multiplex tables(int... videoPids) {
        association(IntStream.rangeClosed(1, videoPids.length).toArray());
        for (int i = 0; i < videoPids.length; i++) {
            map(i + 1, MPEG2_VIDEO, videoPids[i]);
        }
        return this;
    }

    Multiplex association(int... programs) {
        ByteBuffer body = ByteBuffer.allocate(4 * programs.length);
        for (int program : programs) {
            body.putShort((short) program).putShort((short) (0xE000 | (FIRST_MAP_PID + program)));
        }
        return section(0, 0, 1, body.array());
    }

    /** A PMT with enough private descriptor to span two packets. */
    Multiplex map(int program, int streamType, int pid) {
        int descriptorSize = 200;
        ByteBuffer body = ByteBuffer.allocate(9 + descriptorSize);
        body.putShort((short) (0xE000 | pid)).putShort((short) (0xF000 | descriptorSize));
        body.put((byte) 0xF0).put((byte) (descriptorSize - 2)).position(4 + descriptorSize);
        body.put((byte) streamType).putShort((short) (0xE000 | pid)).putShort((short) 0xF000);
        return section(FIRST_MAP_PID + program, 2, program, body.array());
    }

    /** One PES packet for each picture. Its header has enough stuffing to span two packets. */
    Multiplex video(int pid, List<byte[]> pictures) {
        byte[] stuffing = new byte[190];
        Arrays.fill(stuffing, (byte) 0xFF);
        byte[] header = {0, 0, 1, (byte) 0xE0, 0, 0, (byte) 0x80, 0, (byte) stuffing.length};
        pictures.forEach(picture -> unit(pid, join(header, stuffing, picture)));
        return this;
    }

    byte[] bytes() {
        return out.toByteArray();
    }

    private Multiplex section(int pid, int table, int id, byte[] body) {
        ByteBuffer section = ByteBuffer.allocate(12 + body.length);
        section.put((byte) table).putShort((short) (0xB000 | (9 + body.length))).putShort((short) id);
        section.put((byte) 0xC1).putShort((short) 0).put(body);
        int crc = -1;
        for (int bit = 0; bit < 8 * section.position(); bit++) {
            boolean carry = (crc < 0) != ((section.get(bit / 8) & (0x80 >> (bit % 8))) != 0);
            crc = (crc << 1) ^ (carry ? 0x04C11DB7 : 0);
        }
        unit(pid, join(new byte[1], section.putInt(crc).array()));
        return this;
    }

    private void unit(int pid, byte[] data) {
        for (int at = 0; at < data.length; at += PAYLOAD) {
            int size = Math.min(PAYLOAD, data.length - at);
            ByteBuffer packet = ByteBuffer.allocate(PACKET).put((byte) 0x47);
            packet.putShort((short) ((at == 0 ? 0x4000 : 0) | pid));
            packet.put((byte) ((size < PAYLOAD ? 0x30 : 0x10) | (counters[pid]++ & 15)));
            if (size < PAYLOAD) {
                packet.put((byte) (PAYLOAD - 1 - size));
                Arrays.fill(packet.array(), 6, Math.max(6, PACKET - size), (byte) 0xFF);
            }
            out.writeBytes(packet.put(PACKET - size, data, at, size).array());
        }
    }
}
