/** The TextMate grammar. It is generated, since each host language needs its own copy of every rule with code in it. */

type Rule = Record<string, unknown>;

interface Host {
  id: string;
  /** The declaration that selects it. */
  selectedBy?: string;
  /** Its whole grammar, for the prologue and the epilogue. */
  scopes: string[];
  keywords: string;
  types: string;
}

const CONTROL = "break case catch continue default do else for goto if return switch throw try while";
const PRIMITIVES = "char double float int long short void";

const HOSTS: Host[] = [
  {
    id: "cpp",
    scopes: ["source.cpp"],
    keywords: "delete namespace new sizeof template this typename using static_cast dynamic_cast reinterpret_cast",
    types: "auto bool class const constexpr enum extern inline signed static struct typedef union unsigned volatile",
  },
  {
    id: "java",
    selectedBy: String.raw`%language\s*"(?i:java)"|%skeleton\s*"[^"]*\.java"`,
    scopes: ["source.java"],
    keywords: "assert extends finally implements import instanceof new package super this throws yield",
    types: "boolean byte class enum final interface private protected public record static var",
  },
  {
    id: "d",
    selectedBy: String.raw`%language\s*"[Dd]"|%skeleton\s*"[^"]*\.d"`,
    // VS Code brings no grammar for D.
    scopes: ["source.d", "#code-d"],
    keywords: "assert cast finally foreach import in is mixin module new scope this typeof with",
    types: "alias auto bool byte class const enum immutable real ref static string struct ubyte uint ulong",
  },
];

const NAME = String.raw`[A-Za-z_.][-.\w]*`;
const include = (name: string): Rule => ({ include: name });
const match = (pattern: string, scope: string): Rule => ({ match: pattern, name: `${scope}.yacc` });
const words = (list: string): string => String.raw`\b(?:${list.replaceAll(" ", "|")})\b`;
const punctuation = (scope: string): Rule => ({ 0: { name: `${scope}.yacc` } });

const COMMENTS: Rule[] = [
  { begin: String.raw`/\*`, end: String.raw`\*/`, name: "comment.block.yacc" },
  match("//.*", "comment.line.double-slash"),
];
const STRINGS: Rule[] = [
  match(String.raw`"(?:\\.|[^"\\])*"`, "string.quoted.double"),
  match(String.raw`'(?:\\.|[^'\\])*'`, "string.quoted.single"),
];

/**
 * Actions are fragments, and the hosts' own grammars lose the closing brace of many. So inside braces only tokens are
 * coloured, and braces are counted here, as Bison counts them.
 */
function code(host: Host): Rule[] {
  return [
    ...COMMENTS,
    ...STRINGS,
    { begin: "\\{", end: "\\}", patterns: [include(`#code-${host.id}`)] },
    match(String.raw`[$@](?:<[^>]*>)?(?:\$|-?\d+|[A-Za-z_]\w*|\[[-.\w]+\])`, "variable.language"),
    match(String.raw`^\s*#\s*[a-z]+`, "keyword.control.directive"),
    match(words(CONTROL), "keyword.control"),
    match(words(host.keywords), "keyword.other"),
    match(words(`${PRIMITIVES} ${host.types}`), "storage.type"),
    match(words("true false null nullptr NULL"), "constant.language"),
    match(String.raw`\b\d[\w.]*`, "constant.numeric"),
    match(String.raw`\b[A-Za-z_]\w*(?=\s*\()`, "entity.name.function"),
  ];
}

function sections(host: Host): Record<string, Rule> {
  const embedded = `meta.embedded.block.${host.id}`;
  const whole = host.scopes.map(include);
  const mark = punctuation("keyword.control.section");
  const shared: Rule[] = [
    ...COMMENTS,
    ...STRINGS,
    {
      begin: String.raw`(?:%\?\s*)?\{`,
      end: "\\}",
      captures: punctuation("punctuation.section.embedded"),
      contentName: embedded,
      patterns: [include(`#code-${host.id}`)],
    },
    match("%[A-Za-z][-\\w]*", "keyword.control.directive"),
    match("<(?:->|[^<>]|\\g<0>)*>", "entity.name.type"),
    match(String.raw`\[\s*${NAME}\s*\]`, "variable.parameter"),
    match(String.raw`\b(?:0[xX]\h+|\d+)\b`, "constant.numeric"),
  ];
  const symbols: Rule[] = [
    match(String.raw`(?:[A-Z][A-Z\d_]*|error)(?![-.\w])`, "variable.other.constant"),
    match(NAME, "variable.other"),
  ];
  const untilTheEnd = (rule: Rule): Rule => ({ ...rule, end: "(?!)" });
  return {
    [`code-${host.id}`]: { patterns: code(host) },
    [`declarations-${host.id}`]: {
      patterns: [
        untilTheEnd({ begin: "%%", beginCaptures: mark, patterns: [include(`#rules-${host.id}`)] }),
        // "while" ends the prologue even if the host's grammar is in the middle of something.
        { begin: "%\\{(?!.*%\\})", while: "^(?!.*%\\})", beginCaptures: mark, contentName: embedded, patterns: whole },
        {
          match: String.raw`(%\{|^)((?:"[^"]*"|/(?![*/])|[^"/])*?)(%\})`,
          captures: { 1: mark[0], 2: { name: embedded, patterns: code(host) }, 3: mark[0] },
        },
        ...shared,
        ...symbols,
      ],
    },
    [`rules-${host.id}`]: {
      patterns: [
        untilTheEnd({ begin: "%%", beginCaptures: mark, contentName: embedded, patterns: whole }),
        ...shared,
        match(String.raw`${NAME}(?=\s*(?:\[[^\]]*\]\s*)?:)|^${NAME}(?=\s*(?:$|/[*/]))`, "entity.name.function.rule"),
        match("[:|;]", "keyword.operator"),
        ...symbols,
      ],
    },
  };
}

export function textMateGrammar(): Rule {
  const switches = HOSTS.filter((host) => host.selectedBy !== undefined).map((host) => ({
    begin: `(?=${host.selectedBy ?? ""})`,
    end: "(?!)",
    patterns: [include(`#declarations-${host.id}`)],
  }));
  return {
    scopeName: "source.yacc",
    patterns: [...switches, include("#declarations-cpp")],
    repository: Object.fromEntries(HOSTS.flatMap((host) => Object.entries(sections(host)))),
  };
}
