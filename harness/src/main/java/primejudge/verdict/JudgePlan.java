package primejudge.verdict;

import java.util.List;
import primejudge.problem.Workspace;

/** What one command is to judge, and the workspace whose settings and cache it uses. */
public record JudgePlan(Workspace workspace, List<JudgeTask> tasks) {}
