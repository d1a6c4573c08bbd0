package primejudge.compile.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import primejudge.support.system.Host;

class HeaderListTest {
    @Provide
    Arbitrary<List<String>> paths() {
        return Arbitraries.strings()
                .withChars(Host.WINDOWS ? "ab #$两" : "ab #$:两")
                .ofMinLength(1)
                .ofMaxLength(6)
                .map(name -> new File("/" + name + ".h").getAbsolutePath())
                .list()
                .uniqueElements()
                .ofMaxSize(5);
    }

    @Property(seed = "1")
    void aMakeRuleGivesBackThePathsThatWereWrittenIntoIt(@ForAll("paths") List<String> paths) throws IOException {
        String rule = "program: judged_source.cpp"
                + paths.stream()
                        .map(path -> " \\\n "
                                + path.replace(" ", "\\ ").replace("#", "\\#").replace("$", "$$"))
                        .collect(Collectors.joining());
        Path file = Files.writeString(Files.createTempFile("rule", ".d"), rule + "\n/phony.h:\n");
        try {
            assertThat(HeaderList.fromMakeRule(file).files()).isEqualTo(paths);
        } finally {
            Files.delete(file);
        }
    }
}
