package primejudge.compile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import primejudge.bundle.cpp.Inliner;
import primejudge.bundle.cpp.Preprocessor;
import primejudge.bundle.source.CompileException;
import primejudge.bundle.source.SourceText;
import primejudge.cache.Scratch;
import primejudge.compile.dependency.HeaderList;
import primejudge.compile.toolchain.CompileCommand;
import primejudge.compile.toolchain.Toolchain;
import primejudge.problem.Rules;
import primejudge.problem.Sources;
import primejudge.support.UserError;
import primejudge.support.encoding.Decoder;
import primejudge.support.files.SafeFiles;
import primejudge.support.files.Sha256;
import primejudge.support.path.PathNames;

/** Inlines a C or C++ program into one file, and verifies with the preprocessor that the result is the same program. */
record CppSubmission(Sources sources, Rules rules, Decoder decoder, ProgramBuilder builder) {
    private static final String PREPROCESSED = "preprocessed";

    /** Libraries that a package manager puts among the system's headers, and that few judges have. */
    private static final List<String> THIRD_PARTY = List.of(
            "atcoder/",
            "boost/",
            "gmp",
            "mpfr",
            "Eigen/",
            "eigen3/",
            "NTL/",
            "flint/",
            "absl/",
            "fmt/",
            "openssl/",
            "zlib");

    Submission make() throws CompileException {
        Optional<Toolchain> toolchain = toolchain();
        Optional<CompileCommand> command = toolchain
                .map(tools -> CompileCommand.of(tools, sources))
                .filter(call -> !call.words().isEmpty() && call.isCCompiler());
        List<Path> folders =
                new ArrayList<>(command.map(CompileCommand::includeFolders).orElse(rules.headerFolders()));
        folders.addAll(List.of(sources.main().getParent(), Path.of("/usr/local/include")));
        Inliner inliner = new Inliner(sources.language(), decoder, folders);
        String text = inliner.inline(sources.main());
        long maxBytes = rules.maxSourceBytes();
        if (maxBytes > 0 && text.getBytes(StandardCharsets.UTF_8).length > maxBytes) {
            text = Preprocessor.compacted(text);
        }
        builder.dependencies().addAll(inliner.inlined);
        List<String> notes = new ArrayList<>(inliner.notes);
        Set<String> missingHeaders = new TreeSet<>();
        if (command.isPresent()) {
            verifyEquivalence(text, toolchain.get(), command.get(), inliner, missingHeaders)
                    .ifPresent(notes::add);
        } else if (!inliner.inlined.isEmpty()) {
            notes.add("The bundle could not be checked, since the compile command is not that of GCC or Clang.");
        }
        return Submission.of(sources, text, notes, List.copyOf(missingHeaders), rules);
    }

    private Optional<Toolchain> toolchain() {
        try {
            return Optional.of(
                    builder.toolchain(sources.language(), rules, sources.main().getParent()));
        } catch (UserError noCompiler) {
            return Optional.empty();
        }
    }

    /**
     * Throws unless the bundle preprocesses to the same tokens as the original, and collects the headers that the judge
     * may lack. Returns a note if the compiler cannot read a source into which nothing was inlined.
     */
    private Optional<String> verifyEquivalence(
            String bundle, Toolchain toolchain, CompileCommand command, Inliner inliner, Set<String> missingHeaders)
            throws CompileException {
        // Fix the macros that would differ between the two runs, such as the file and line in an assertion.
        String[] reproducibleFlags = {
            "-P", "-w", "-D__FILE__=0", "-D__LINE__=0", "-D__FILE_NAME__=0", "-D__TIME__=0", "-D__TIMESTAMP__=0"
        };
        CompileCommand portable = command.withFlagReplaced(
                "-std=" + toolchain.version(), "-std=" + toolchain.version().replace("++23", "++2b"));
        try (Scratch originalScratch = builder.cache().scratch();
                Scratch bundleScratch = builder.cache().scratch()) {
            Optional<String> failed = prepareRun(
                            SourceText.read(sources.main(), sources.language(), decoder)
                                    .text(),
                            toolchain,
                            portable.withFlags(reproducibleFlags),
                            originalScratch)
                    .preprocess(originalScratch.folder().resolve(PREPROCESSED));
            if (failed.isPresent()
                    && inliner.inlined.isEmpty()
                    && inliner.notInlined.stream().noneMatch(name -> name.startsWith("\""))) {
                return Optional.of("The compiler here cannot read it: "
                        + failed.get().lines().findFirst().orElse(""));
            }
            if (failed.isPresent()) {
                throw new CompileException(failed.get());
            }
            CompilerRun bundleRun =
                    prepareRun(bundle, toolchain, portable.isolated().withFlags(reproducibleFlags), bundleScratch);
            failed = bundleRun.preprocess(bundleScratch.folder().resolve(PREPROCESSED));
            HeaderList headers = bundleRun.headersRead();
            if (failed.isPresent()
                    || !headers.userFiles().isEmpty()
                    || !tokenDigest(originalScratch).equals(tokenDigest(bundleScratch))) {
                throw new CompileException(PathNames.display(sources.main())
                        + ": error: in one file it would not be the same program."
                        + " Does a macro or a compiler flag name a header?"
                        + failed.map(output -> "\n" + output)
                                .orElse(
                                        headers.userFiles().isEmpty()
                                                ? ""
                                                : "\nIt still reads "
                                                        + headers.userFiles().get(0)));
            }
            for (String name : inliner.notInlined) {
                String path = name.substring(1, name.length() - 1);
                if (THIRD_PARTY.stream().anyMatch(path::startsWith)
                        && !rules.judge().provides(path)
                        && headers.files().stream()
                                .anyMatch(file -> PathNames.slashed(file).endsWith("/" + path))) {
                    missingHeaders.add(name);
                }
            }
            return Optional.empty();
        }
    }

    private CompilerRun prepareRun(String text, Toolchain toolchain, CompileCommand command, Scratch scratch) {
        SafeFiles.create(scratch.folder().resolve(sources.copyName(sources.main())), text);
        return new CompilerRun(sources, toolchain, command, scratch);
    }

    /**
     * Hashes the preprocessed text. Ignores white space, and non-ASCII bytes since inlining converts headers to UTF-8.
     */
    private static String tokenDigest(Scratch scratch) {
        Path file = scratch.folder().resolve(PREPROCESSED);
        try {
            byte[] bytes = Files.readAllBytes(file);
            int kept = 0;
            for (byte next : bytes) {
                if (next > ' ') {
                    bytes[kept++] = next;
                }
            }
            return new Sha256().add(Arrays.copyOf(bytes, kept)).hex();
        } catch (IOException e) {
            throw new UserError(file, e);
        }
    }
}
