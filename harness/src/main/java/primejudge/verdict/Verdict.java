package primejudge.verdict;

/** The judgement of a case or a problem. */
public enum Verdict {
    AC("accepted", 0),
    WA("wrong answer", 1),
    PE("presentation error", 1),
    TLE("time limit exceeded", 1),
    MLE("memory limit exceeded", 1),
    OLE("output limit exceeded", 1),
    RE("run-time error", 1),
    CE("compile error", 1),
    JE("judge error", 2),

    /** Run and shown, but not judged. */
    NA("no answer", 0);

    private final String meaning;
    private final int exitStatus;

    Verdict(String meaning, int exitStatus) {
        this.meaning = meaning;
        this.exitStatus = exitStatus;
    }

    public String meaning() {
        return meaning;
    }

    public int exitStatus() {
        return exitStatus;
    }
}
