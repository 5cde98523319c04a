package dev.ortho.simulator.image;

import dev.ortho.ir.ConstraintKind;
import dev.ortho.ir.Edge;
import dev.ortho.ir.Location;
import dev.ortho.ir.SourceFile;
import dev.ortho.quantities.Catalog;
import java.io.IOException;
import java.nio.ByteBuffer;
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
        T read();
    }

    /** A buffered stream would take a lock for each byte of a number. */
    private final ByteBuffer in;

    private final List<SourceFile> files = new ArrayList<>();

    private Image.@Nullable Part last;

    /** What it reads throws {@link java.nio.BufferUnderflowException} if the image is cut short. */
    ImageReader(byte[] image) {
        in = ByteBuffer.wrap(image);
    }

    Image read() throws IOException {
        if (in.getInt() != ImageWriter.MAGIC || in.getInt() != ImageWriter.VERSION) {
            throw new IOException("not a compiled design of format " + ImageWriter.VERSION);
        }
        return new Image(
                Image.Target.values()[in.get()],
                truth(),
                truth(),
                list(this::classFile),
                list(this::text),
                list(() -> new Image.Access(text(), in.getInt(), truth(), truth(), location())),
                list(this::part),
                list(this::numbers),
                wiring(),
                forecast());
    }

    private Forecast forecast() {
        return new Forecast(list(() -> new Forecast.Itinerary(in.getInt(), list(this::site))), list(this::table));
    }

    private Forecast.Site site() {
        return new Forecast.Site(in.getLong(), in.getLong(), in.getLong(), in.getLong(), numbers(), numbers());
    }

    private Forecast.Table table() {
        long[] advances = new long[in.getInt()];
        for (int i = 0; i < advances.length; i++) {
            advances[i] = in.getLong();
        }
        return new Forecast.Table(advances);
    }

    private Image.Wiring wiring() {
        return new Image.Wiring(
                list(() -> new Image.SynchClass(
                        list(() -> new Image.Member(text(), in.getInt())), in.getInt(), location())),
                list(() -> new Image.Mapping(in.getInt(), in.getInt(), in.getInt(), in.getInt(), in.getInt())),
                list(() -> new Image.Exclusion(in.getInt(), location())),
                in.getInt(),
                list(() -> new Catalog.Probe(in.getInt(), text(), Edge.values()[in.get()], truth())),
                list(() -> new Catalog.Constraint(
                        text(), ConstraintKind.values()[in.get()], numbers(), list(in::getLong), location())));
    }

    private List<Image.Link> links() {
        return list(() -> new Image.Link(in.getInt(), numbers()));
    }

    private Image.ClassFile classFile() {
        String name = text();
        byte[] code = bytes();
        Map<Integer, Image.Site> sites = new LinkedHashMap<>();
        for (int i = in.getInt(); i > 0; i--) {
            sites.put(in.getInt(), new Image.Site(location(), text(), text()));
        }
        return new Image.ClassFile(name, code, sites);
    }

    private Image.Part part() {
        String path = text();
        Image.Part like = truth() ? last : null;
        String type = like != null ? like.type() : text();
        Location location = like != null ? like.location() : location();
        String className = like != null ? like.className() : text();
        last = new Image.Part(
                path,
                type,
                location,
                Image.Role.values()[in.get()],
                className,
                bytes(),
                list(this::numbers),
                list(this::text),
                list(this::await),
                list(this::links),
                in.getInt(),
                truth() ? new Image.RingEnds(in.getInt(), in.getInt(), in.getInt()) : null,
                truth());
        return last;
    }

    private Image.Await await() {
        return new Image.Await(numbers(), list(this::entries), list(this::entries), in.getInt());
    }

    private List<Image.Entry> entries() {
        return list(() -> new Image.Entry(in.getInt(), in.getInt()));
    }

    private Location location() {
        int file = in.getInt();
        if (file == files.size()) {
            files.add(new SourceFile(text(), text(), truth()));
        }
        return new Location(files.get(file), in.getInt(), in.getInt(), in.getInt());
    }

    private boolean truth() {
        return in.get() != 0;
    }

    private List<Integer> numbers() {
        return list(in::getInt);
    }

    private String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    private byte[] bytes() {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    private <T> List<T> list(Item<T> reader) {
        int size = in.getInt();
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
