package dev.ortho.simulator.image;

import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an image. {@link ImageReader} mirrors it. */
@SuppressWarnings("EnumOrdinal") // An image is only read by the build that wrote it.
final class ImageWriter {
    static final int MAGIC = 0x4F52494D;
    static final int VERSION = 1;

    private interface Item<T> {
        void write(T item) throws IOException;
    }

    /** The JDK's takes a lock for each byte of a number, which for a large design is most of the time. */
    private static final class UnlockedBuffer extends BufferedOutputStream {
        UnlockedBuffer(OutputStream out) {
            super(out, 1 << 16);
        }

        @Override
        @SuppressWarnings("UnsynchronizedOverridesSynchronized") // One thread writes an image.
        public void write(int value) throws IOException {
            if (count == buf.length) {
                flush();
            }
            buf[count++] = (byte) value;
        }
    }

    private final DataOutputStream out;
    private final IdentityHashMap<SourceFile, Integer> files = new IdentityHashMap<>();

    private Image.@Nullable Part last;

    ImageWriter(OutputStream out) {
        this.out = new DataOutputStream(new UnlockedBuffer(out));
    }

    void write(Image image) throws IOException {
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        out.writeByte(image.target().ordinal());
        out.writeBoolean(image.mayStop());
        out.writeBoolean(image.measures());
        list(image.classes(), this::classFile);
        list(image.constants(), this::text);
        list(image.accesses(), this::access);
        list(image.parts(), this::part);
        list(image.domains(), this::numbers);
        wiring(image.wiring());
        forecast(image.forecast());
        out.flush();
    }

    private void access(Image.Access access) throws IOException {
        text(access.name());
        out.writeInt(access.field());
        out.writeBoolean(access.suspect());
        out.writeBoolean(access.writes());
        location(access.location());
    }

    private void forecast(Forecast forecast) throws IOException {
        list(forecast.itineraries(), itinerary -> {
            out.writeInt(itinerary.table());
            list(itinerary.sites(), site -> {
                for (long mask : new long[] {site.reads(), site.writes(), site.wakes(), site.waits()}) {
                    out.writeLong(mask);
                }
                numbers(site.domains());
                numbers(site.rings());
            });
        });
        list(forecast.tables(), table -> {
            out.writeInt(table.advances().length);
            for (long advance : table.advances()) {
                out.writeLong(advance);
            }
        });
    }

    private void wiring(Image.Wiring wiring) throws IOException {
        list(wiring.classes(), synch -> {
            list(synch.members(), member -> {
                text(member.event());
                out.writeInt(member.process());
            });
            out.writeInt(synch.domain());
            location(synch.location());
        });
        list(wiring.mappings(), mapping -> {
            for (int number :
                    new int[] {mapping.task(), mapping.service(), mapping.begin(), mapping.end(), mapping.endMember()
                    }) {
                out.writeInt(number);
            }
        });
        list(wiring.exclusions(), exclusion -> {
            out.writeInt(exclusion.domain());
            location(exclusion.location());
        });
        out.writeInt(wiring.managerDomain());
        list(wiring.probes(), probe -> {
            out.writeInt(probe.instance());
            text(probe.action());
            out.writeByte(probe.edge().ordinal());
            out.writeBoolean(probe.isSpan());
        });
        list(wiring.constraints(), constraint -> {
            text(constraint.name());
            out.writeByte(constraint.kind().ordinal());
            numbers(constraint.probes());
            list(constraint.limits(), out::writeLong);
            location(constraint.location());
        });
    }

    private void link(Image.Link link) throws IOException {
        out.writeInt(link.process());
        numbers(link.operands());
    }

    private void classFile(Image.ClassFile file) throws IOException {
        text(file.name());
        bytes(file.code());
        list(file.sites().entrySet(), site -> {
            out.writeInt(site.getKey());
            location(site.getValue().location());
            text(site.getValue().routine());
            text(site.getValue().subject());
        });
    }

    private void part(Image.Part part) throws IOException {
        text(part.path());
        // The members of an array of instances come one after the other.
        boolean repeats = last != null
                && last.className().equals(part.className())
                && last.type().equals(part.type())
                && last.location().equals(part.location());
        last = part;
        out.writeBoolean(repeats);
        if (!repeats) {
            text(part.type());
            location(part.location());
            text(part.className());
        }
        out.writeByte(part.role().ordinal());
        bytes(part.settings());
        list(part.ports(), this::numbers);
        list(part.interfaces(), this::text);
        list(part.awaits(), this::await);
        list(part.links(), table -> list(table, this::link));
        out.writeInt(part.domain());
        Image.RingEnds ring = part.ring();
        out.writeBoolean(ring != null);
        if (ring != null) {
            out.writeInt(ring.writer());
            out.writeInt(ring.reader());
            out.writeInt(ring.capacity());
        }
        out.writeBoolean(part.isScout());
    }

    private void await(Image.Await await) throws IOException {
        numbers(await.guardMedia());
        list(await.tests(), this::entries);
        list(await.sets(), this::entries);
        out.writeInt(await.domain());
    }

    private void entries(List<Image.Entry> entries) throws IOException {
        list(entries, entry -> {
            out.writeInt(entry.medium());
            out.writeInt(entry.index());
        });
    }

    /** A file's text follows its first mention. */
    private void location(Location location) throws IOException {
        SourceFile file = location.file();
        Integer known = files.putIfAbsent(file, files.size());
        out.writeInt(known == null ? files.size() - 1 : known);
        if (known == null) {
            text(file.name());
            text(file.text());
            out.writeBoolean(file.standard());
        }
        out.writeInt(location.line());
        out.writeInt(location.column());
        out.writeInt(location.length());
    }

    private void numbers(List<Integer> numbers) throws IOException {
        list(numbers, out::writeInt);
    }

    private void text(String text) throws IOException {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    private void bytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private <T> void list(Collection<T> items, Item<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }
}
