package dev.ortho.simulator.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildIdentityTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "a comment after the directory"})
    void jarsOfOneSizeDifferByTheirContent(String comment) throws IOException {
        assertEquals(identity(1, comment), identity(1, comment));
        assertNotEquals(identity(1, comment), identity(2, comment));
    }

    private String identity(int content, String comment) throws IOException {
        Path jar = folder.resolve("product.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("A.class");
            entry.setTime(0);
            zip.putNextEntry(entry);
            zip.write(content);
            zip.setComment(comment);
        }
        CacheKey key = new CacheKey();
        BuildIdentity.addJar(key, jar);
        return key.finish();
    }
}
