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
import primejudge.compile.ProgramBuilder;
import primejudge.problem.DescriptionFile;
import primejudge.problem.Language;
import primejudge.problem.Problem;
import primejudge.problem.Rules;
import primejudge.problem.Workspace;
import primejudge.scaffold.NewProblem;
import primejudge.stress.NearbyPrograms;
import primejudge.support.UserError;
import primejudge.support.settings.Fields;
import primejudge.support.system.Desktop;
import primejudge.template.Templates;
import primejudge.ui.edit.CaseEdits;
import primejudge.ui.edit.CaseTexts;
import primejudge.ui.edit.DescriptionEdits;
import primejudge.ui.edit.Settings;
import primejudge.ui.edit.WorkspaceBoundary;
import primejudge.ui.state.CaseRow;
import primejudge.ui.state.LiveWorkspace;
import primejudge.ui.state.ProblemState;
import primejudge.ui.state.SubmitTask;
import primejudge.ui.view.CaseDetail;
import primejudge.ui.view.DescriptionCheck;
import primejudge.ui.view.DescriptionView;
import primejudge.ui.view.PageView;
import primejudge.ui.view.ProblemView;
import primejudge.ui.view.TemplateView;

/** The queries and actions that the page can request. Requests name problems and cases, never paths. */
public final class Api {
    private static final long MAX_WAIT_MILLIS = 25_000;

    private final LiveWorkspace live;
    private final Optional<String> editor;
    private final WorkspaceBoundary boundary;
    private final CaseEdits edits;
    private final DescriptionEdits descriptions;
    private final Cache cache;
    private final Map<String, Function<Fields, Object>> queries = new HashMap<>();
    private final Map<String, Function<Fields, Object>> actions = new HashMap<>();

    /** Creates the API, with {@code language} as the default for new problems. */
    public Api(LiveWorkspace live, Language language, Optional<String> editor) {
        this.live = live;
        this.editor = editor;
        boundary = new WorkspaceBoundary(live.root());
        edits = new CaseEdits(boundary);
        descriptions = new DescriptionEdits(boundary);
        cache = Cache.of(live.workspace());

        queries.put("changes", this::awaitChange);
        queries.put("board", this::pageView);
        queries.put("case", this::caseDetail);
        queries.put("description", this::descriptionView);
        queries.put(
                "texts", request -> edits.read(problem(request), row(request).testCase()));
        queries.put(
                "languages",
                request -> Map.of(
                        "usual", language.name(),
                        "all",
                                live.workspace().catalog().languages().stream()
                                        .map(known -> List.of(known.name(), known.title()))
                                        .toList()));
        queries.put(
                "templates",
                request -> templates(request).named(List.of()).stream()
                        .map(TemplateView::of)
                        .toList());
        queries.put("template", this::template);
        queries.put(
                "submission",
                request -> Map.of(
                        "text",
                        live.tasks
                                .submissionOf(id(request))
                                .flatMap(SubmitTask::ready)
                                .orElseThrow(() -> new UserError("nothing has been bundled"))
                                .text()));

        addAction(
                "choose",
                request -> live.find(id(request)).map(ProblemState::id).ifPresent(live::choose));
        addAction("run", request -> live.judgeAgain(id(request), request.text("case")));
        addAction("debug", request -> live.setDebug(id(request), request.flag("on")));
        addAction("open", this::open);
        addAction("new", this::create);
        actions.put("check-description", this::checkDescription);
        actions.put("stress", this::stress);
        addAction("dismiss-stress", request -> live.tasks.dismissStress(id(request)));
        addAction("submit", this::submit);
        addAction("dismiss-submission", request -> live.tasks.dismissSubmission(id(request)));
        addEditAction(
                "add", request -> edits.add(problem(request), request.requiredText("input"), request.text("answer")));
        addEditAction(
                "edit",
                request -> edits.edit(
                        problem(request),
                        row(request).testCase(),
                        new CaseTexts(
                                request.requiredText("input"),
                                request.text("answer"),
                                request.requiredText("version"))));
        addEditAction(
                "remove", request -> edits.remove(problem(request), row(request).testCase()));
        addEditAction("adopt", this::adopt);
        addEditAction(
                "save-description",
                request -> descriptions.save(
                        descriptionFile(request), request.requiredText("text"), request.requiredText("version")));
        addEditAction("undo", request -> {
            edits.undo(number(request, "ticket"));
            return Map.of();
        });
        addEditAction("settings", request -> {
            Settings.read(request.object("wanted"))
                    .store(Settings.read(request.object("start")), problem(request), live.workspace());
            return Map.of();
        });
    }

    Optional<Function<Fields, Object>> find(boolean posts, String name) {
        return Optional.ofNullable((posts ? actions : queries).get(name));
    }

    private void addAction(String name, Consumer<Fields> action) {
        actions.put(name, request -> {
            action.accept(request);
            return Map.of();
        });
    }

    /**
     * Registers an action that changes files. The problem is refreshed before it, so that it sees the current files,
     * and after it, so that its writes are handled like any other save.
     */
    private void addEditAction(String name, Function<Fields, Object> action) {
        actions.put(name, request -> {
            live.refresh(id(request));
            Object done = action.apply(request);
            live.refresh(id(request));
            return done;
        });
    }

    private Object awaitChange(Fields request) {
        try {
            return Map.of("count", live.changes.awaitOtherThan(number(request, "seen"), MAX_WAIT_MILLIS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("the page's server is stopping");
        }
    }

    private PageView pageView(Fields request) {
        return PageView.of(
                live,
                request.text("problem"),
                new ProblemView.Window(
                        request.integer("page").orElse(0), request.flag("failedOnly"), request.text("reveal")));
    }

    /**
     * Returns the texts of a case. The page's list may be stale, so after an error it retries if the case has changed.
     */
    private CaseDetail caseDetail(Fields request) {
        Optional<ProblemState.Snapshot> state = live.find(id(request)).map(ProblemState::snapshot);
        String name = request.requiredText("case");
        Optional<CaseRow> row = state.flatMap(known -> known.row(name));
        if (row.isEmpty()) {
            return CaseDetail.GONE;
        }
        try {
            return CaseDetail.of(state.orElseThrow().loaded().requiredProblem(), row.get(), boundary);
        } catch (UserError error) {
            if (live.refresh(id(request)).snapshot().row(name).equals(row)) {
                throw error;
            }
            return caseDetail(request);
        }
    }

    private Object template(Fields request) {
        Templates templates = templates(request);
        return Map.of("text", templates.source(templates.named(List.of(request.requiredText("name")))));
    }

    /** Returns the templates for the Java version of the chosen problem's judge. */
    private Templates templates(Fields request) {
        Workspace workspace = live.workspace();
        Rules rules = request.text("problem")
                .flatMap(live::find)
                .flatMap(problemState -> problemState.snapshot().loaded().problem())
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
                        live.workspace().problemFolder(state(request).id()).resolve(Problem.FILE_NAME);
                    case "input" ->
                        edits.stored(problem(request), row(request).testCase()).input();
                    case "answer" ->
                        edits.stored(problem(request), row(request).testCase()).answerFile();
                    default -> throw request.error("what", "must be source, settings, input or answer");
                };
        if (!Desktop.edit(boundary.require(file), editor)) {
            throw new UserError(
                    file,
                    editor.map(name -> "cannot be opened, as there is no program '" + name + "'")
                            .orElse("no editor was found to open it; name yours with 'judge ui --editor COMMAND'"));
        }
    }

    private void create(Fields request) {
        Workspace workspace = live.workspace();
        String id = NewProblem.requireName(workspace, id(request).strip());
        if (Files.exists(boundary.require(workspace.problemFolder(id)))) {
            throw new UserError("the problem " + id + " already exists");
        }
        Language language =
                request.parsed("language", workspace.catalog()::language).orElse(workspace.language());
        NewProblem.create(workspace, id, language, NewProblem.defaultLimits());
        live.problemAdded(id, List.of(), false);
    }

    private Object adopt(Fields request) {
        Problem problem = problem(request);
        cache.releaseEntries();
        return edits.adopt(
                problem,
                row(request).testCase(),
                request.requiredText("version"),
                new ProgramBuilder(live.workspace(), cache).withDecoder(problem.decoder()));
    }

    private DescriptionView descriptionView(Fields request) {
        DescriptionFile file = descriptionFile(request);
        return DescriptionView.of(descriptions.read(file), file, readiness(request));
    }

    private DescriptionCheck checkDescription(Fields request) {
        DescriptionFile file = descriptionFile(request);
        descriptions.requireInside(file);
        return DescriptionCheck.of(file, request.requiredText("text"));
    }

    /** Starts a search if it can, and tells whether it could. */
    private NearbyPrograms.Readiness stress(Fields request) {
        ProblemState problemState = live.refresh(id(request));
        boundary.require(problem(request).testFolder());
        DescriptionFile file = descriptionFile(request);
        if (Files.exists(file.path())) {
            descriptions.requireInside(file);
        }
        NearbyPrograms.Readiness readiness = readiness(request);
        if (readiness.canStart()) {
            live.tasks.stress(problemState, readiness.checksAnswers());
        }
        return readiness;
    }

    private void submit(Fields request) {
        ProblemState problemState = live.refresh(id(request));
        boundary.require(live.workspace().submitFolder(problemState.id()));
        boundary.require(problem(request).requiredSolution());
        live.tasks.submit(problemState, request.flag("force"), request.flag("copyOnly"));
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

    private ProblemState state(Fields request) {
        return live.state(id(request));
    }

    private Problem problem(Fields request) {
        return state(request).snapshot().loaded().requiredProblem();
    }

    private DescriptionFile descriptionFile(Fields request) {
        return new DescriptionFile(problem(request), live.workspace().catalog());
    }

    private NearbyPrograms.Readiness readiness(Fields request) {
        Problem problem = problem(request);
        return new NearbyPrograms(problem.requiredSolution(), live.workspace().catalog()).readiness(problem);
    }

    private CaseRow row(Fields request) {
        String name = request.requiredText("case");
        return state(request)
                .snapshot()
                .row(name)
                .orElseThrow(() -> new UserError("there is no case '" + name + "' any more"));
    }
}
