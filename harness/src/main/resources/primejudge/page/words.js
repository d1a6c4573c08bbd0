// Translations (i18n), as key: [English, Chinese]. Messages from the server and from compilers are not translated.
// Keys in capitals are, or end in, the names of the server's enum constants.

const MESSAGES = {
  AC: ["Accepted", "通过"],
  WA: ["Wrong answer", "答案错误"],
  PE: ["Presentation error", "格式错误"],
  TLE: ["Time limit exceeded", "超出时间限制"],
  MLE: ["Memory limit exceeded", "超出内存限制"],
  OLE: ["Output limit exceeded", "超出输出限制"],
  RE: ["Run-time error", "运行错误"],
  CE: ["Compile error", "编译错误"],
  JE: ["Judge error", "评测错误"],
  NA: ["No answer to check against", "没有答案可比对"],
  debugAC: ["Passed, with relaxed limits", "通过（限制已放宽）"],

  UNJUDGED: ["Not judged yet", "尚未评测"],
  UNTOUCHED: ["Save your solution to have it judged", "保存代码后自动评测"],
  NO_CASES: ["No cases yet", "还没有测试点"],
  STARTING: ["Judging…", "正在评测…"],
  JUDGING: ["Judging… {judged} of {total}", "正在评测… {judged} / {total}"],
  DONE: ["{accepted} of {total} passed", "通过 {accepted} / {total}"],
  unanswered: ["{unanswered} unchecked", "{unanswered} 个未比对"],
  FAULT: ["Cannot be judged", "无法评测"],
  points: ["{points} points", "{points} 分"],
  offline: [
    "The connection to judge ui is lost. Start it again, and open the address that it prints.",
    "与 judge ui 的连接已断开。请重新启动它，并打开它显示的地址。",
  ],

  waitingForProblem: ["Waiting for a problem", "等待题目"],
  stepClick: ["On a problem or a contest, click the browser extension", "在题目或比赛页面上，点击浏览器扩展"],
  stepSave: [
    "Write the solution in your own editor. Each save is judged here.",
    "在你自己的编辑器里写代码，每次保存都会在这里评测。",
  ],
  stepSubmit: ["Press Submit.", "点击“提交”。"],
  newByHand: ["Or start a problem by hand", "或者手动新建题目"],
  new: ["New", "新建"],
  templates: ["Templates", "模板"],
  keys: ["Keys", "快捷键"],
  light: ["Light", "浅色"],
  dark: ["Dark", "深色"],
  otherLanguage: ["中文", "English"],

  runAll: ["Run all", "全部运行"],
  debug: ["Debug", "调试"],
  stress: ["Stress", "对拍"],
  submit: ["Submit", "提交"],
  openSource: ["Open the source in your editor", "在编辑器中打开代码"],
  openSettings: ["Open problem.json", "打开 problem.json"],
  interactive: ["interactive", "交互题"],
  compilerSays: ["The compiler says", "编译信息"],
  compilerWarnings: ["The compiler's warnings", "编译警告"],
  subtask: ["Subtask", "子任务"],
  pointsHeading: ["Points", "得分"],
  needs: ["needs {lacks}", "依赖 {lacks}"],
  firstFailure: ["First failure", "第一个错误"],

  input: ["Input", "输入"],
  answer: ["Answer", "答案"],
  output: ["Output", "输出"],
  dialogue: ["Dialogue", "交互过程"],
  standardError: ["Standard error", "标准错误"],
  line: ["Line", "行"],
  expected: ["Answer", "答案"],
  actual: ["Output", "输出"],
  noLine: ["(no line)", "（没有这一行）"],
  goesOn: ["Cut here: the text goes on.", "后面还有内容。"],
  bothSides: ["Answer and output, from the start", "从头查看答案和输出"],
  empty: ["(empty)", "（空）"],
  noAnswer: ["(none)", "（没有）"],
  start: ["the start", "开头部分"],
  startOf: ["the start of {size}", "开头部分，共 {size}"],
  ofLimit: ["The limit is {limit}", "限制为 {limit}"],
  notMeasured: ["Not measured on this machine", "本机无法测量"],
  outside: [
    "This case lies outside the workspace, so the page does not show it.",
    "这个测试点在工作区之外，页面不显示其内容。",
  ],
  generated: ["Generated, so it cannot be edited", "由生成器生成，不能编辑"],
  dropped: ["Its output was not kept. Run it to see that.", "输出没有保留，运行一次即可查看。"],
  failedOnly: ["Only failures ({failed})", "只看错误（{failed}）"],
  previous: ["Previous", "上一页"],
  next: ["Next", "下一页"],
  page: ["Page", "页"],

  run: ["Run", "运行"],
  edit: ["Edit", "编辑"],
  remove: ["Remove", "删除"],
  adopt: ["Adopt as the answer", "把输出存为答案"],
  openInput: ["Open the input", "打开输入"],
  openAnswer: ["Open the answer", "打开答案"],
  addCase: ["Add a case", "添加测试点"],
  newCase: ["New case", "新测试点"],
  answerHint: ["Empty: only show the output", "留空则只显示输出"],
  save: ["Save", "保存"],
  saveAsNew: ["Save as a new case", "另存为新测试点"],
  cancel: ["Cancel", "取消"],
  close: ["Close", "关闭"],
  undo: ["Undo", "撤销"],
  edited: ["Saved the changes to {name}.", "已保存对 {name} 的修改。"],
  removed: ["Removed {name}.", "已删除 {name}。"],
  adopted: ["The output is now the answer of {name}.", "已把输出存为 {name} 的答案。"],
  conflict: [
    "This case was changed elsewhere meanwhile, so nothing was overwritten. Your text is still here.",
    "这个测试点已在别处被修改，因此没有覆盖它。你的内容仍在这里。",
  ],

  settings: ["Limits and checker", "限制与比较方式"],
  timeLimit: ["Time limit", "时间限制"],
  memoryLimit: ["Memory limit", "内存限制"],
  checker: ["Checker, or a program in the problem's folder", "比较方式，或题目目录里的 checker 程序"],
  judge: ["Judge, with a version if you like, as in luogu:c++17", "评测网站，可带版本，例如 luogu:c++17"],
  language: ["Language", "语言"],
  limitsVary: ["Some cases have limits of their own, in problem.json.", "部分测试点在 problem.json 里有各自的限制。"],
  newProblem: ["New problem", "新建题目"],
  problem: ["Name", "名称"],
  create: ["Create", "创建"],

  stressBUILDING: ["Compiling…", "正在编译…"],
  stressSEARCHING: ["{rounds} rounds, {perSecond} a second", "已对拍 {rounds} 轮，每秒 {perSecond} 轮"],
  stressSHRINKING: ["{verdict} on {origin}. Shrinking…", "{origin} 得到 {verdict}，正在缩小…"],
  stressFOUND: ["{verdict} from {origin}, saved as {caseName}.", "{origin} 得到 {verdict}，已存为 {caseName}。"],
  stressSTOPPED: ["Stopped. No failure in {rounds} rounds.", "已停止，{rounds} 轮中没有发现错误。"],
  stressEXHAUSTED: ["Finished, with no failure.", "已结束，{rounds} 轮中没有发现错误。"],
  stressOUTDATED: ["Stopped, because the code or the description was changed.", "代码或输入描述已改动，因此已停止。"],
  stressFAILED: ["It could not go on.", "无法继续。"],
  stop: ["Stop", "停止"],
  showCase: ["Show the case", "查看测试点"],
  sampleFails: ["{verdict} on {origin}.", "{origin} 得到 {verdict}。"],
  seed: ["seed {number}", "种子 {number}"],
  round: ["round {number}", "第 {number} 轮"],
  stressNeeds: [
    "Stress needs a finished description of the input, or a generator such as gen.py in {folder}.",
    "对拍需要完整的输入描述，或在 {folder} 里放入生成器，例如 gen.py。",
  ],
  answersNotChecked: [
    "Answers are not checked. For that, put a slow, sure solution such as brute.py beside yours.",
    "不会比对答案。如需比对，请在你的代码旁放入慢但正确的暴力解，例如 brute.py。",
  ],

  describe: ["Describe", "描述输入"],
  describeTheInput: ["Describe the input", "描述输入"],
  layoutAndBounds: ["The input's layout and bounds", "输入格式与数据范围"],
  notSaved: ["Not saved", "未保存"],
  describeInput: ["Write or paste the statement's layout and bounds.", "请写入或粘贴题面中的输入格式与数据范围。"],
  fillInBounds: [
    "This is a draft from the samples. Put the statement's bounds in place of each ?.",
    "这是根据样例生成的草稿，请把每个 ? 换成题面中的数据范围。",
  ],
  acceptsSample: ["It accepts the sample.", "样例符合描述。"],
  acceptsSamples: ["It accepts all {samples} samples.", "{samples} 个样例全部符合描述。"],
  noSamples: ["It is understood, but there is no sample to check it against.", "描述可以解析，但没有样例可供核对。"],
  example: ["A generated input", "生成的输入"],
  saveAndSearch: ["Save and search", "保存并对拍"],
  loadFile: ["Discard my text and load the file", "放弃我的内容并载入文件"],
  descriptionConflict: [
    "input.spec was changed elsewhere meanwhile, and will not be overwritten. Your text is still here.",
    "input.spec 已在别处被修改，因此不会覆盖它。你的内容仍在这里。",
  ],
  generatorPreferred: [
    "The problem's generator makes the inputs, and the description only checks them.",
    "输入由题目的生成器生成，描述只用来检查它们。",
  ],

  submitsThrough: ["Test, then submit through the {extension} extension", "先评测，再通过 {extension} 扩展提交"],
  submitsByPaste: ["Test, then copy the file to paste", "先评测，再复制要粘贴的文件"],
  submitTESTING: ["Testing first…", "正在先行评测…"],
  submitWAITING: ["Waiting for the {extension} extension…", "正在等待 {extension} 扩展…"],
  submitSENT: [
    "Handed to {extension}. The judge's verdict appears on its site.",
    "已交给 {extension}，评测结果请在网站上查看。",
  ],
  submitCOPIED: ["Copied. Paste it on the judge's page.", "已复制，请粘贴到提交页面。"],
  submitREADY: ["Ready. Copy it, and paste it on the judge's page.", "已准备好，请复制并粘贴到提交页面。"],
  submitSTOPPED: ["Cancelled. Nothing was sent.", "已取消，没有发送任何内容。"],
  submitOUTDATED: ["A file was saved meanwhile, so nothing was sent.", "期间有文件被保存，因此没有发送。"],
  submitFAILED: ["Nothing was sent.", "没有发送任何内容。"],
  NOT_OWN: ["This solution came with the package, so nothing was sent.", "这份代码来自题目包，因此没有发送。"],
  NOT_ACCEPTED: ["Not accepted here, so nothing was sent.", "本地没有通过，因此没有发送。"],
  NOT_BUNDLED: ["It cannot be made into one file.", "无法合并成单个文件。"],
  NOT_ALONE: [
    "The file to submit might fail on its own, so nothing was sent.",
    "要提交的文件单独评测可能无法通过，因此没有发送。",
  ],
  submitAnyway: ["Submit anyway", "仍然提交"],
  submitPage: ["Submit page", "提交页面"],
  copy: ["Copy", "复制"],
  copied: ["Copied", "已复制"],
  notCopied: ["The browser did not allow copying.", "浏览器不允许复制。"],

  searchTemplates: [
    "Search by name, method or topic. Enter copies the first.",
    "按名称、方法或主题搜索，回车复制第一个。",
  ],
  noTemplate: ["No template matches.", "没有匹配的模板。"],
  loading: ["Loading…", "正在加载…"],
  show: ["Show", "查看"],
  hide: ["Hide", "收起"],
  range: ["Range:", "范围："],
  cost: ["Cost:", "复杂度："],

  copyOnly: ["Test and copy, without sending", "评测并复制，不发送"],
  previousProblem: ["Previous problem", "上一题"],
  nextProblem: ["Next problem", "下一题"],
  previousCase: ["Previous case", "上一个测试点"],
  nextCase: ["Next case", "下一个测试点"],
  toggleCase: ["Open or close the case", "展开或收起测试点"],
  runCase: ["Run the case", "运行这个测试点"],
  editCase: ["Edit the case", "编辑这个测试点"],
  removeCase: ["Remove the case", "删除这个测试点"],
};

let isChinese = (localStorage.language ?? navigator.language).startsWith("zh");
updateLangAttribute();

/** Translates a message key, and fills in its {placeholders}. */
export function t(key, params = {}) {
  return MESSAGES[key][isChinese ? 1 : 0].replace(/\{(\w+)}/g, (_, name) => params[name]);
}

export function switchLanguage() {
  isChinese = !isChinese;
  localStorage.language = isChinese ? "zh" : "en";
  updateLangAttribute();
}

function updateLangAttribute() {
  document.documentElement.lang = isChinese ? "zh-CN" : "en";
}
