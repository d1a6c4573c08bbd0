package primejudge.support;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import primejudge.support.path.PathNames;
import primejudge.support.text.Printable;

/** An error in the command line or in the user's files. The command prints only the message and exits with status 2. */
public final class UserError extends RuntimeException {
    public static final int EXIT_STATUS = 2;

    private static final long serialVersionUID = 1L;

    public UserError(String message) {
        super(message);
    }

    public UserError(Path file, String cause) {
        this(PathNames.display(file) + ": " + cause);
    }

    public UserError(Path file, IOException cause) {
        this(file, reason(cause));
    }

    /** Takes the file name from the exception, if it has one. */
    public static UserError of(IOException cause) {
        return cause instanceof FileSystemException failure && failure.getFile() != null
                ? new UserError(Path.of(failure.getFile()), cause)
                : new UserError(reason(cause));
    }

    /** Describes the cause without Java class names. Unwraps an exception whose message only repeats its cause. */
    public static String reason(Throwable cause) {
        if (cause instanceof UserError) {
            return cause.getMessage();
        }
        if (cause.getCause() != null
                && (cause.getMessage() == null
                        || cause.getMessage().equals(cause.getCause().toString()))) {
            return reason(cause.getCause());
        }
        if (cause instanceof EOFException) {
            return "it ends too early";
        }
        if (cause instanceof CharacterCodingException) {
            return "it is not valid text";
        }
        if (cause instanceof NoClassDefFoundError || cause instanceof ExceptionInInitializerError) {
            return "a native library could not be loaded";
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NotDirectoryException) {
            return "not a folder";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "already exists";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null
                ? "cannot be read or written"
                : reason.replaceAll("\\b(?:[a-z]\\w*\\.){2,}\\w*(?:Exception|Error)\\b:? ?", "");
    }

    /** Describes any failure for the user. For an internal error, it includes the source location. */
    public static String explain(Throwable failure) {
        if (failure instanceof UserError) {
            return failure.getMessage();
        }
        if (failure instanceof UncheckedIOException && failure.getCause() instanceof IOException cause) {
            return of(cause).getMessage();
        }
        if (failure instanceof InvalidPathException path) {
            return "'" + Printable.line(path.getInput()) + "' is not a valid path: " + path.getReason();
        }
        if (failure instanceof OutOfMemoryError) {
            return "Primejudge itself ran out of memory";
        }
        String kind = failure.getClass()
                .getSimpleName()
                .replaceFirst("(Exception|Error)$", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        return "internal error (" + kind + ")"
                + Arrays.stream(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("primejudge."))
                        .findFirst()
                        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                        .orElse("")
                + "; please report it";
    }
}
