package primejudge.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

/** Each line of the recorded list is a command and one of its flags, with a word for the value if it takes one. With -Drelease.write it gains those of today. */
class ReleasedFlagsTest {
    private static final Path LIST = Path.of("src/test/resources/released/flags.txt");

    @Test
    void everyReleasedFlagIsStillTaken() throws IOException {
        List<String> offered = new ArrayList<>();
        for (String command : Commands.NAMES) {
            for (OptionSpec option : Commands.parserOf(command).getCommandSpec().options()) {
                for (String name : option.names()) {
                    offered.add(command + " " + name + (option.arity().min() > 0 ? " VALUE" : ""));
                }
            }
        }
        if (Boolean.getBoolean("release.write")) {
            Files.write(
                    LIST,
                    new TreeSet<>(Stream.concat(Files.readAllLines(LIST).stream(), offered.stream())
                            .toList()));
        }
        assertThat(Files.readAllLines(LIST)).isNotEmpty().isSubsetOf(offered);
    }
}
