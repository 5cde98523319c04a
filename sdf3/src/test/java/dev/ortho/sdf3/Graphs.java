package dev.ortho.sdf3;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ortho.simulator.Result;
import dev.ortho.simulator.Scheduler;
import dev.ortho.simulator.Simulation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Imports and runs graphs in a folder. */
record Graphs(Path folder) {
    record Run(Result result, String printed) {}

    static String document(String structure, String properties) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <sdf3 type="csdf" version="1.0">
                <applicationGraph name="g"><csdf name="g" type="G">
                %s</csdf>
                <csdfProperties>
                %s</csdfProperties>
                </applicationGraph>
                </sdf3>
                """.formatted(structure, properties);
    }

    static String example(String name) throws IOException {
        return Files.readString(Path.of("../examples/dataflow", name));
    }

    Sdf3Import read(String xml) throws IOException, Sdf3Import.Refusal {
        return read(xml.getBytes(UTF_8));
    }

    Sdf3Import read(byte[] xml) throws IOException, Sdf3Import.Refusal {
        return Sdf3Import.read(Files.write(folder.resolve("g.xml"), xml));
    }

    Run run(String xml, Consumer<Simulation> options) throws IOException, Sdf3Import.Refusal {
        Files.writeString(folder.resolve("g.ortho"), read(xml).source());
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Simulation simulation = new Simulation(List.of(folder))
                .cache(null)
                .scheduler(Scheduler.SEQUENTIAL)
                .output(output)
                .errors(OutputStream.nullOutputStream());
        options.accept(simulation);
        Result result = simulation.run();
        return new Run(result, output.toString(UTF_8).strip());
    }

    /** What a run that must complete prints. */
    String period(String xml) throws IOException, Sdf3Import.Refusal {
        Run run = run(xml, simulation -> {});
        assertEquals(Result.Status.COMPLETED, run.result.status(), run.result.message());
        return run.printed;
    }
}
