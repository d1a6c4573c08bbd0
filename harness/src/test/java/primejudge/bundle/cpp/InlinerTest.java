package primejudge.bundle.cpp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import primejudge.bundle.source.CompileException;
import primejudge.problem.Workspace;
import primejudge.support.encoding.Decoder;
import primejudge.testing.Cli;

class InlinerTest {
    private Cli files;
    private Inliner inliner;

    @BeforeEach
    void makeHeaders(@TempDir Path folder) {
        files = new Cli(folder);
        files.write("lib/guarded.h", "#ifndef G\n#define G\nint guarded;\n#endif\n");
        files.write("lib/plain.h", "int inLibrary;\n");
        files.write("plain.h", "int beside;\n");
        inliner = new Inliner(
                Workspace.enclosing().catalog().language("cpp"), Decoder.PLAIN, List.of(folder.resolve("lib")));
    }

    private String inline(String source) throws CompileException {
        return inliner.inline(files.write("a.cpp", source.replace(';', '\n')));
    }

    @Test
    void quotesLookBesideTheSourceFirstAndOtherHeadersAreLeft() throws CompileException {
        assertThat(inline("#include \"plain.h\";#include <plain.h>;#include <vector>;"))
                .isEqualTo("int beside;\nint inLibrary;\n#include <vector>\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#include <guarded.h>;#include <guarded.h>; | 1",
                "#include <guarded.h>;#if A;#include <guarded.h>;#endif; | 1",
                "#if A;#include <guarded.h>;#endif;#include <guarded.h>; | 2",
                "#if A;#include <guarded.h>;#else;#include <guarded.h>;#endif; | 2",
                "#include <guarded.h>;#undef G;#include <guarded.h>; | 2",
                "// #include <guarded.h>;/*;#include <guarded.h>;*/; | 0"
            })
    void aGuardedHeaderIsRepeatedOnlyWhereItMayBeMissing(String source, long copies) throws CompileException {
        assertThat(inline(source).lines().filter("int guarded;"::equals).count())
                .isEqualTo(copies);
    }

    @Test
    void aHeaderThatIncludesItselfIsRefused() {
        files.write("loop.h", "#include \"loop.h\"\n");
        assertThatThrownBy(() -> inline("#include \"loop.h\";")).hasMessageContaining("without end");
    }
}
