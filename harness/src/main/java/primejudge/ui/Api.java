package primejudge.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import primejudge.bundle.javac.Library;
import primejudge.cache.Cache;
import primejudge.compile.Builder;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.support.UserError;
import primejudge.support.settings.Fields;
import primejudge.support.system.Desktop;
import primejudge.template.Templates;
import primejudge.ui.edit.CaseEdits;
import primejudge.ui.edit.CaseTexts;
import primejudge.ui.edit.Confinement;
import primejudge.ui.edit.Settings;
import primejudge.ui.state.Contest;
import primejudge.ui.state.Row;
import primejudge.ui.state.Standing;
import primejudge.ui.state.SubmitErrand;
import primejudge.ui.view.Board;
import primejudge.ui.view.CaseDetail;
import primejudge.ui.view.ProblemView;
import primejudge.ui.view.TemplateView;

/** What the page can ask and do. It names problems and cases, never paths. */
public final class Api {
    private static final long LONGEST_WAIT_MILLIS = 25_000;

    private final Contest contest;
    private final Optional<String> editor;
    private final Confinement confinement;
    private final CaseEdits edits;
    private final Cache cache;
    private final Map<String, Function<Fields, Object>> questions = new HashMap<>();
    private final Map<String, Function<Fields, Object>> actions = new HashMap<>();

    /** The language is that of new problems. */
    public Api(Contest contest, Language language, Optional<String> editor) {
        this.contest = contest;
        this.editor = editor;
        confinement = new Confinement(contest.root());
        edits = new CaseEdits(confinement);
        cache = Cache.of(contest.workspace());

        questions.put("changes", this::awaitChange);
        questions.put("board", this::board);
        questions.put("case", this::detail);
        questions.put(
                "texts", request -> edits.read(problem(request), row(request).testCase()));
        questions.put(
                "languages",
                request -> Map.of(
                        "usual", language.name(),
                        "all",
                                contest.workspace().catalog().languages().stream()
                                        .map(known -> List.of(known.name(), known.title()))
                                        .toList()));
        questions.put(
                "templates",
                request -> templates(request).named(List.of()).stream()
                        .map(TemplateView::of)
                        .toList());
        questions.put("template", this::template);
        questions.put(
                "submission",
                request -> Map.of(
                        "text",
                        contest.errands
                                .submissionOf(id(request))
                                .flatMap(SubmitErrand::receipt)
                                .orElseThrow(() -> new UserError("nothing has been bundled"))
                                .text()));

        command("choose", request -> contest.find(id(request)).map(Standing::id).ifPresent(contest::choose));
        command("run", request -> contest.judgeAgain(id(request), request.text("case")));
        command("debug", request -> contest.setDebug(id(request), request.flag("on")));
        command("open", this::open);
        command("new", this::create);
        command("stress", this::stress);
        command("dismiss-stress", request -> contest.errands.dismissStress(id(request)));
        command("submit", this::submit);
        command("dismiss-submission", request -> contest.errands.dismissSubmission(id(request)));
        edit("add", request -> edits.add(problem(request), request.requiredText("input"), request.text("answer")));
        edit(
                "edit",
                request -> edits.edit(
                        problem(request),
                        row(request).testCase(),
                        new CaseTexts(
                                request.requiredText("input"),
                                request.text("answer"),
                                request.requiredText("version"))));
        edit("remove", request -> edits.remove(problem(request), row(request).testCase()));
        edit("adopt", this::adopt);
        edit("undo", request -> {
            edits.undo(number(request, "ticket"));
            return Map.of();
        });
        edit("settings", request -> {
            Settings.read(request.object("wanted"))
                    .store(Settings.read(request.object("start")), problem(request), contest.workspace());
            return Map.of();
        });
    }

    Optional<Function<Fields, Object>> find(boolean posts, String name) {
        return Optional.ofNullable((posts ? actions : questions).get(name));
    }

    private void command(String name, Consumer<Fields> action) {
        actions.put(name, request -> {
            action.accept(request);
            return Map.of();
        });
    }

    /** It starts from the files as they are, and what it writes is noticed like any other save. */
    private void edit(String name, Function<Fields, Object> action) {
        actions.put(name, request -> {
            contest.refreshed(id(request));
            Object done = action.apply(request);
            contest.refreshed(id(request));
            return done;
        });
    }

    private Object awaitChange(Fields request) {
        try {
            return Map.of("count", contest.changes.awaitOtherThan(number(request, "seen"), LONGEST_WAIT_MILLIS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("the page's server is stopping");
        }
    }

    private Board board(Fields request) {
        return Board.of(
                contest,
                request.text("problem"),
                new ProblemView.Window(
                        request.integer("page").orElse(0), request.flag("failedOnly"), request.text("reveal")));
    }

    /** The page asks from a list that is a moment old, so a fault counts only if the case is still as it was listed. */
    private CaseDetail detail(Fields request) {
        Optional<Standing.State> state = contest.find(id(request)).map(Standing::state);
        String name = request.requiredText("case");
        Optional<Row> row = state.flatMap(known -> known.row(name));
        if (row.isEmpty()) {
            return CaseDetail.GONE;
        }
        try {
            return CaseDetail.of(state.orElseThrow().loaded().requiredProblem(), row.get(), confinement);
        } catch (UserError fault) {
            if (contest.refreshed(id(request)).state().row(name).equals(row)) {
                throw fault;
            }
            return detail(request);
        }
    }

    private Object template(Fields request) {
        Templates templates = templates(request);
        return Map.of("text", templates.source(templates.named(List.of(request.requiredText("name")))));
    }

    /** In the Java of the chosen problem's judge. */
    private Templates templates(Fields request) {
        Workspace workspace = contest.workspace();
        Rules rules = request.text("problem")
                .flatMap(contest::find)
                .flatMap(standing -> standing.state().loaded().problem())
                .map(Problem::rules)
                .orElse(workspace.rules());
        return new Templates(
                Library.of(workspace.libraries(), workspace.rules().get(Rules.ENCODING)),
                rules.judge().java());
    }

    private void open(Fields request) {
        Path file =
                switch (request.requiredText("what")) {
                    case "source" -> problem(request).requiredSolution();
                    case "settings" ->
                        contest.workspace()
                                .problemFolder(standing(request).id())
                                .resolve(Problem.FILE_NAME);
                    case "input" ->
                        edits.stored(problem(request), row(request).testCase()).input();
                    case "answer" ->
                        edits.stored(problem(request), row(request).testCase()).answerFile();
                    default -> throw request.error("what", "must be source, settings, input or answer");
                };
        if (!Desktop.edit(confinement.require(file), editor)) {
            throw new UserError(
                    file,
                    editor.map(name -> "cannot be opened, as there is no program '" + name + "'")
                            .orElse("no editor was found to open it; name yours with 'judge ui --editor COMMAND'"));
        }
    }

    private void create(Fields request) {
        Workspace workspace = contest.workspace();
        String id = NewProblem.requireName(workspace, id(request).strip());
        if (Files.exists(confinement.require(workspace.problemFolder(id)))) {
            throw new UserError("the problem " + id + " already exists");
        }
        Language language =
                request.parsed("language", workspace.catalog()::language).orElse(workspace.language());
        NewProblem.create(workspace, id, language, NewProblem.usualLimits());
        contest.welcome(id, List.of(), false);
    }

    private Object adopt(Fields request) {
        Problem problem = problem(request);
        cache.release();
        return edits.adopt(
                problem,
                row(request).testCase(),
                request.requiredText("version"),
                new Builder(contest.workspace(), cache).reading(problem.decoder()));
    }

    private void stress(Fields request) {
        Standing standing = contest.refreshed(id(request));
        confinement.require(problem(request).testFolder());
        contest.errands.stress(standing);
    }

    private void submit(Fields request) {
        Standing standing = contest.refreshed(id(request));
        confinement.require(contest.workspace().submitFolder(standing.id()));
        confinement.require(problem(request).requiredSolution());
        contest.errands.submit(standing, request.flag("force"), request.flag("copyOnly"));
    }

    private static String id(Fields request) {
        return request.requiredText("problem");
    }

    private static long number(Fields request, String key) {
        String text = request.requiredText(key);
        if (!text.matches("\\d{1,18}")) {
            throw request.error(key, "must be a whole number");
        }
        return Long.parseLong(text);
    }

    private Standing standing(Fields request) {
        return contest.standing(id(request));
    }

    private Problem problem(Fields request) {
        return standing(request).state().loaded().requiredProblem();
    }

    private Row row(Fields request) {
        String name = request.requiredText("case");
        return standing(request)
                .state()
                .row(name)
                .orElseThrow(() -> new UserError("there is no case '" + name + "' any more"));
    }
}
