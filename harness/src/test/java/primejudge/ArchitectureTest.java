package primejudge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> STAGES = List.of(
            "support",
            "process",
            "spec",
            "problem",
            "cache",
            "bundle",
            "compile",
            "run",
            "sanitize",
            "check",
            "verdict",
            "report",
            "cli");

    @Test
    void dependenciesPointOneWay() {
        JavaClasses classes = new ClassFileImporter().importPath("target/classes");
        slices().matching("primejudge.(**)").should().beFreeOfCycles().check(classes);
        slices().matching("primejudge.(*)..").should().beFreeOfCycles().check(classes);
        for (int i = 1; i < STAGES.size(); i++) {
            String[] later = STAGES.subList(i, STAGES.size()).stream()
                    .map(stage -> "primejudge." + stage + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("primejudge." + STAGES.get(i - 1) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(classes);
        }
    }
}
