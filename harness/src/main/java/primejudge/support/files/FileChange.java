package primejudge.support.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import primejudge.support.UserError;
import primejudge.support.path.PathNames;

/** An undoable change to the user's files. All replacing and removing of them goes through here, and keeps a backup. */
public final class FileChange {
    /** The hidden folder that holds a numbered folder for each change. */
    public static final String BACKUP_FOLDER = ".removed";

    private static final int MAX_ATTEMPTS = 100;

    /** @param backup empty if the file did not exist before */
    private record Step(Path file, Optional<Path> backup, boolean isRemoval) {}

    private final Optional<Path> base;
    private final List<Step> steps = new ArrayList<>();
    private Optional<Path> folder = Optional.empty();

    private FileChange(Optional<Path> base) {
        this.base = base;
    }

    /** Starts a change to files below that folder. Backups go to its {@code .removed/N/}, under the same names. */
    public static FileChange below(Path base) {
        return new FileChange(Optional.of(base.toAbsolutePath()));
    }

    /** Starts a change to a command's output file. The backup stays next to it, as NAME.bak. */
    public static FileChange keepingBakFiles() {
        return new FileChange(Optional.empty());
    }

    /** Replaces or creates the file. Does nothing if it already has this content. */
    public FileChange replace(Path file, byte[] bytes) {
        return hasContent(file, bytes) ? this : write(file, target -> Files.write(target, bytes));
    }

    public FileChange replace(Path file, SafeFiles.Content content) {
        keepCopy(file);
        SafeFiles.replace(file, content);
        return this;
    }

    public FileChange replaceWithCopy(Path file, Path source) {
        return write(file, target -> {
            try (OutputStream out = Files.newOutputStream(target)) {
                Files.copy(source, out);
            }
        });
    }

    /** Moves the file to the backup, if it exists. */
    public FileChange remove(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            steps.add(new Step(file, Optional.of(backUp(file, backup -> Files.move(file, backup))), true));
        }
        return this;
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    /** Returns the numbered backup folder or the first .bak file, or empty if nothing was backed up. */
    public Optional<Path> backup() {
        return folder.or(
                () -> steps.stream().flatMap(step -> step.backup().stream()).findFirst());
    }

    /** Whether a file has since taken the name of one that was removed. */
    public boolean isNameTaken() {
        return steps.stream().anyMatch(step -> step.isRemoval() && Files.exists(step.file()));
    }

    /** Restores every file. Whatever that overwrites is backed up in turn. */
    public void undo() {
        FileChange reverse = new FileChange(base);
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (step.backup().isPresent() && !Files.exists(step.backup().get(), LinkOption.NOFOLLOW_LINKS)) {
                throw new UserError(step.backup().get(), "is gone, so it cannot be brought back");
            }
            if (step.backup().isPresent() && !step.isRemoval()) {
                reverse.replaceWithCopy(step.file(), step.backup().get());
            } else {
                reverse.remove(step.file());
                step.backup().ifPresent(backup -> SafeFiles.move(backup, step.file()));
            }
        }
        deleteBackup();
    }

    /** Call this only if the old files have been restored, or were never the user's. */
    public void deleteBackup() {
        backup().ifPresent(Folders::delete);
        // This fails, as it should, while other changes are kept there.
        folder.ifPresent(numbered -> numbered.getParent().toFile().delete());
    }

    /** Returns the message that tells the user where the old file is. */
    public static String describeBackup(Path file, Path backup) {
        return "Kept the old " + PathNames.display(file) + " as " + PathNames.display(backup);
    }

    public static boolean hasContent(Path file, byte[] bytes) {
        return Files.isRegularFile(file)
                && file.toFile().length() == bytes.length
                && Arrays.equals(readAll(file), bytes);
    }

    private static byte[] readAll(Path file) {
        try {
            return Retry.whileLocked(() -> Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }

    private FileChange write(Path file, SafeFiles.FileWriterTask writer) {
        keepCopy(file);
        SafeFiles.replaceBy(file, writer);
        return this;
    }

    private void keepCopy(Path file) {
        steps.add(new Step(
                file,
                Files.isRegularFile(file)
                        ? Optional.of(backUp(
                                file,
                                backup -> Files.copy(file, backup).toFile().setWritable(true)))
                        : Optional.empty(),
                false));
    }

    /** Has {@code transfer} create the backup, and returns where. It must fail if its target exists. */
    private Path backUp(Path file, SafeFiles.FileWriterTask transfer) {
        try {
            if (base.isEmpty()) {
                return claimFirstFree(
                        number -> file.resolveSibling(PathNames.name(file) + ".bak" + (number == 1 ? "" : number)),
                        transfer);
            }
            Path backup = backupInFolder(file);
            create(backup, transfer);
            return backup;
        } catch (IOException e) {
            throw new UserError(file, "was left as it is, since no copy can be kept: " + UserError.reason(e));
        }
    }

    private Path backupInFolder(Path file) throws IOException {
        Path all = base.orElseThrow().resolve(BACKUP_FOLDER);
        for (int attempt = 1; folder.isEmpty(); attempt++) {
            try {
                Folders.makeWritable(all);
                folder = Optional.of(
                        claimFirstFree(number -> all.resolve(Integer.toString(number)), Files::createDirectory));
            } catch (IOException e) {
                // Another change's deleteBackup may just have removed the folder while it was empty.
                if (attempt == MAX_ATTEMPTS) {
                    throw new UserError(
                            file, "was left as it is, since no copy can be kept in " + PathNames.display(all));
                }
            }
        }
        Path backup = folder.get().resolve(base.get().relativize(file.toAbsolutePath()));
        Files.createDirectories(backup.getParent());
        return backup;
    }

    /** Takes the first free name by creating it, so that two changes at once never get the same one. */
    private static Path claimFirstFree(IntFunction<Path> numbered, SafeFiles.FileWriterTask creator)
            throws IOException {
        for (int number = 1; ; number++) {
            Path candidate = numbered.apply(number);
            try {
                if (!Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)) {
                    create(candidate, creator);
                    return candidate;
                }
            } catch (FileAlreadyExistsException takenMeanwhile) {
                // Try the next number.
            }
        }
    }

    private static void create(Path target, SafeFiles.FileWriterTask creator) throws IOException {
        Retry.whileLocked(() -> {
            creator.writeTo(target);
            return target;
        });
    }
}
