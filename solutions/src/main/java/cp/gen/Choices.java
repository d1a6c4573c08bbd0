package cp.gen;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Iterator;

/**
 * The source of a generator's decisions, each an unsigned number for which 0 is the simplest. {@code judge stress}
 * records them and replays shortened lists, through two system properties that name files of one number a line.
 */
final class Choices {
    private long state;
    private final Iterator<String> replay;
    private final OutputStream record;

    Choices(long seed, String replayFile, String recordFile) {
        state = seed;
        try {
            replay = replayFile == null
                    ? null
                    : Files.readAllLines(new File(replayFile).toPath()).iterator();
            record = recordFile == null ? null : new FileOutputStream(recordFile);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A choice from 0 to {@code largest}, unsigned. */
    long draw(long largest) {
        long choice;
        if (replay == null) {
            choice = random(largest);
        } else {
            choice = replay.hasNext() ? Long.parseUnsignedLong(replay.next()) : 0;
            choice = Long.compareUnsigned(choice, largest) > 0 ? largest : choice;
        }
        if (record != null) {
            // Written at once, because a generator may end by System.exit.
            try {
                record.write((Long.toUnsignedString(choice) + "\n").getBytes(StandardCharsets.US_ASCII));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return choice;
    }

    /** SplitMix64, so that a seed means the same on every JDK; values past the range are drawn again. */
    private long random(long largest) {
        long mask = largest == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(largest);
        while (true) {
            state += 0x9E3779B97F4A7C15L;
            long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
            mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
            long choice = (mixed ^ (mixed >>> 31)) & mask;
            if (Long.compareUnsigned(choice, largest) <= 0) {
                return choice;
            }
        }
    }
}
