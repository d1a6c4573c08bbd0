package primejudge.support.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import primejudge.support.UserError;

/**
 * Writes files so that none is seen half written, creating missing folders. To replace a user's file, use {@link
 * FileChange}.
 */
public final class SafeFiles {
    /** Text that is generated while it is written. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    interface FileWriterTask {
        void writeTo(Path target) throws IOException;
    }

    private SafeFiles() {}

    /** Writes a new file. Returns false, and changes nothing, if it exists. */
    public static boolean create(Path file, byte[] bytes) {
        makeParent(file);
        boolean opened = false;
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            opened = true;
            out.write(bytes);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (IOException e) {
            if (opened) {
                // A full disk leaves half a file, which would pass for a whole one.
                Folders.delete(file);
            }
            throw new UserError(file, e);
        }
    }

    /** Copies the file and makes the copy writable, even if the original is not. Returns the copy. */
    public static Path copy(Path file, Path copy) {
        try {
            Retry.whileLocked(() -> Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING))
                    .toFile()
                    .setWritable(true);
            return copy;
        } catch (IOException e) {
            throw new UserError(copy, e);
        }
    }

    public static void move(Path from, Path to, CopyOption... options) {
        makeParent(to);
        try {
            Retry.whileLocked(() -> Files.move(from, to, options));
        } catch (IOException e) {
            throw new UserError(from, e);
        }
    }

    public static boolean create(Path file, String text) {
        return create(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void replace(Path file, String text) {
        replace(file, out -> out.write(text));
    }

    public static void replace(Path file, Content content) {
        replaceBy(file, target -> {
            try (Writer out = Files.newBufferedWriter(target)) {
                content.writeTo(out);
            }
        });
    }

    /** Writes a temporary file and renames it over the target, preserving the target's permissions. */
    static void replaceBy(Path file, FileWriterTask writer) {
        try {
            // A rename would replace a link, or a device such as /dev/stdout, instead of writing to it.
            if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
                writer.writeTo(file);
                return;
            }
            makeParent(file);
            Path temporary = temporaryBeside(file);
            try {
                writer.writeTo(temporary);
                copyPermissions(file, temporary);
                Retry.whileLocked(() -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    /** Returns the absolute path, with links resolved as far as the path exists. */
    public static Path real(Path file) {
        try {
            return file.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Returns a hidden, unused name in the same folder, so that renaming it to the file is atomic. */
    public static Path temporaryBeside(Path file) {
        return file.resolveSibling(
                ".draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException e) {
            // The file is new, or its file system has no such permissions.
        }
    }

    private static void makeParent(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        if (parent != null && !Folders.makeWritable(parent) && !Files.exists(file)) {
            throw new UserError(file, "its folder cannot be made or written");
        }
    }
}
