package dev.ortho.simulator.cache;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignCacheTest {
    private static final byte[] CONTENT = {1, 2, 3, 4, 5};

    @TempDir
    Path root;

    @Test
    void whatIsWrittenIsReadBackUnderItsKeyAlone() throws IOException {
        DesignCache cache = new DesignCache(root);
        assertTrue(cache.write("a", CONTENT));
        Files.copy(entry("a"), entry("b"));
        assertArrayEquals(CONTENT, cache.read("a"));
        assertNull(cache.read("b"));
        assertNull(cache.read("c"));
    }

    @Test
    void everyChangedByteAndEveryTruncationIsAMiss() throws IOException {
        DesignCache cache = new DesignCache(root);
        cache.write("a", CONTENT);
        byte[] intact = Files.readAllBytes(entry("a"));
        for (int i = 0; i < intact.length; i++) {
            byte[] damaged = intact.clone();
            damaged[i] ^= 0x10;
            Files.write(entry("a"), damaged);
            assertNull(cache.read("a"));
            Files.write(entry("a"), Arrays.copyOf(intact, i));
            assertNull(cache.read("a"));
        }
    }

    @Test
    void theEntryUnusedForLongestMakesRoom() throws IOException {
        DesignCache cache = new DesignCache(root, 2500);
        cache.write("old", new byte[1000]);
        cache.write("newer", new byte[1000]);
        Files.setLastModifiedTime(entry("old"), FileTime.fromMillis(1000));
        Files.setLastModifiedTime(entry("newer"), FileTime.fromMillis(2000));
        assertNotNull(cache.read("old"));
        cache.write("newest", new byte[1000]);
        assertNull(cache.read("newer"));
        assertNotNull(cache.read("old"));
        assertNotNull(cache.read("newest"));
        assertFalse(cache.write("huge", new byte[2500]));
    }

    @Test
    void theFolderIsPrivateAndIsNotTrustedOnceOthersCanWriteThere() throws IOException {
        DesignCache cache = new DesignCache(root);
        cache.write("a", CONTENT);
        Path folder = entry("a").getParent();
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertNull(cache.read("a"));
    }

    @Test
    void aFolderThatCannotBeMadeKeepsNothing() throws IOException {
        DesignCache cache = new DesignCache(Files.createFile(root.resolve("file")));
        assertFalse(cache.write("a", CONTENT));
        assertNull(cache.read("a"));
    }

    @Test
    void theEnvironmentChoosesTheFolder() {
        assertEquals(Path.of("/o"), CacheFolder.of(Map.of("ORTHO_CACHE", "/o", "XDG_CACHE_HOME", "/x", "HOME", "/h")));
        assertEquals(
                Path.of("/x/ortho"), CacheFolder.of(Map.of("ORTHO_CACHE", "", "XDG_CACHE_HOME", "/x", "HOME", "/h")));
        assertEquals(Path.of("/h/.cache/ortho"), CacheFolder.of(Map.of("XDG_CACHE_HOME", "relative", "HOME", "/h")));
        assertNull(CacheFolder.of(Map.of("HOME", "")));
    }

    @Test
    void aKeyTellsWhereOneTextEndsAndTheNextBegins() {
        assertNotEquals(
                new CacheKey().add("ab").add("c").finish(),
                new CacheKey().add("a").add("bc").finish());
    }

    private Path entry(String key) {
        return root.resolve("designs").resolve(key + ".design");
    }
}
