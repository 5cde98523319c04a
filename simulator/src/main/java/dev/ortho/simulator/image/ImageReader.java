package dev.ortho.simulator.image;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.quantities.Catalog;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ImageWriter} wrote. */
@SuppressWarnings("EnumOrdinal") // An image is only read by the build that wrote it.
final class ImageReader {
    private interface Item<T> {
        T read() throws IOException;
    }

    private final DataInputStream in;
    private final List<SourceFile> files = new ArrayList<>();

    private Image.@Nullable Part last;

    ImageReader(InputStream in) {
        this.in = new DataInputStream(new BufferedInputStream(in));
    }

    Image read() throws IOException {
        if (in.readInt() != ImageWriter.MAGIC || in.readInt() != ImageWriter.VERSION) {
            throw new IOException("not a compiled design of format " + ImageWriter.VERSION);
        }
        return new Image(
                Image.Target.values()[in.readByte()],
                in.readBoolean(),
                in.readBoolean(),
                list(this::classFile),
                list(this::text),
                list(() -> new Image.Access(text(), in.readInt(), in.readBoolean(), in.readBoolean(), location())),
                list(this::part),
                list(this::numbers),
                wiring(),
                forecast());
    }

    private Forecast forecast() throws IOException {
        return new Forecast(list(() -> new Forecast.Itinerary(in.readInt(), list(this::site))), list(this::table));
    }

    private Forecast.Site site() throws IOException {
        return new Forecast.Site(in.readLong(), in.readLong(), in.readLong(), in.readLong(), numbers(), numbers());
    }

    private Forecast.Table table() throws IOException {
        long[] advances = new long[in.readInt()];
        for (int i = 0; i < advances.length; i++) {
            advances[i] = in.readLong();
        }
        return new Forecast.Table(advances);
    }

    private Image.Wiring wiring() throws IOException {
        return new Image.Wiring(
                list(() -> new Image.SynchClass(
                        list(() -> new Image.Member(text(), in.readInt())), in.readInt(), location())),
                list(() -> new Image.Mapping(in.readInt(), in.readInt(), in.readInt(), in.readInt(), in.readInt())),
                list(() -> new Image.Exclusion(in.readInt(), location())),
                in.readInt(),
                list(() -> new Catalog.Probe(in.readInt(), text(), Edge.values()[in.readByte()], in.readBoolean())),
                list(() -> new Catalog.Constraint(
                        text(), ConstraintKind.values()[in.readByte()], numbers(), list(in::readLong), location())));
    }

    private List<Image.Link> links() throws IOException {
        return list(() -> new Image.Link(in.readInt(), numbers()));
    }

    private Image.ClassFile classFile() throws IOException {
        String name = text();
        byte[] code = bytes();
        Map<Integer, Image.Site> sites = new LinkedHashMap<>();
        for (int i = in.readInt(); i > 0; i--) {
            sites.put(in.readInt(), new Image.Site(location(), text(), text()));
        }
        return new Image.ClassFile(name, code, sites);
    }

    private Image.Part part() throws IOException {
        String path = text();
        Image.Part like = in.readBoolean() ? last : null;
        String type = like != null ? like.type() : text();
        Location location = like != null ? like.location() : location();
        String className = like != null ? like.className() : text();
        last = new Image.Part(
                path,
                type,
                location,
                Image.Role.values()[in.readByte()],
                className,
                bytes(),
                list(this::numbers),
                list(this::text),
                list(this::await),
                list(this::links),
                in.readInt(),
                in.readBoolean() ? new Image.RingEnds(in.readInt(), in.readInt(), in.readInt()) : null);
        return last;
    }

    private Image.Await await() throws IOException {
        return new Image.Await(numbers(), list(this::entries), list(this::entries), in.readInt());
    }

    private List<Image.Entry> entries() throws IOException {
        return list(() -> new Image.Entry(in.readInt(), in.readInt()));
    }

    private Location location() throws IOException {
        int file = in.readInt();
        if (file == files.size()) {
            files.add(new SourceFile(text(), text(), in.readBoolean()));
        }
        return new Location(files.get(file), in.readInt(), in.readInt(), in.readInt());
    }

    private List<Integer> numbers() throws IOException {
        return list(in::readInt);
    }

    private String text() throws IOException {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    private byte[] bytes() throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private <T> List<T> list(Item<T> reader) throws IOException {
        int size = in.readInt();
        if (size == 0) {
            return List.of();
        }
        List<T> items = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            items.add(reader.read());
        }
        return List.copyOf(items);
    }
}
