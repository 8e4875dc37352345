import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { applied, lines, sandbox } from '../support.ts';

const SOURCE = 'one\n😀é two\nthree\n';
const { directory, read } = sandbox({ 'src/a b.x': SOURCE, 'crlf.x': SOURCE.replaceAll('\n', '\r\n'), 'sub/a.c': '' });

describe('SARIF', () => {
  const at = (region = { startLine: 1 }, artifactLocation = { uri: 'src/a%20b.x' }) => ({
    locations: [{ physicalLocation: { artifactLocation, region } }],
  });
  const log = (results, run = {}, driver = {}) => ({
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Scan It', ...driver } },
        results: results?.map((result) => ({ message: { text: 'm' }, ...at(), ...result })),
        ...run,
      },
    ],
  });

  test('a level comes from the result, then an override, then the rule, and is otherwise a warning', async () => {
    const rules = ['error', 'note', 'none', 'note'].map((level, id) => ({
      id: `r${id}`,
      defaultConfiguration: { level },
    }));
    const invocations = [
      { ruleConfigurationOverrides: [{ descriptor: { index: 3 }, configuration: { level: 'error' } }] },
    ];
    const results = [
      { ruleIndex: 0 },
      { ruleId: 'r0', ruleIndex: -1, level: 'warning' },
      { ruleId: 'r0/md5' },
      { rule: { index: 1 } },
      { ruleId: 'r2' },
      { ruleId: 'r3' },
      { ruleId: 'other' },
      { ruleId: 'r0', kind: 'review' },
      { level: 'error' },
    ];
    expect(lines(await read(log(results, { invocations }, { rules }))).map((line) => line.split(' src')[0])).toEqual([
      'deny scan_it::r0',
      'warn scan_it::r0',
      'deny scan_it::r0/md5',
      'warn scan_it::r1',
      'allow scan_it::r2',
      'deny scan_it::r3',
      'warn scan_it::other',
      'warn scan_it::r0',
      'deny scan_it::unnamed',
    ]);
  });

  test("an extension's rule, with a stored message and its arguments", async () => {
    const rule = { id: 'x', helpUri: 'https://example.com/x', messageStrings: { m: { text: '{1} {{is}} [{0}](1)' } } };
    const tool = { driver: { name: 'q', rules: [{ id: 'wrong' }] }, extensions: [{ name: 'pack', rules: [rule] }] };
    const result = { rule: { index: 0, toolComponent: { index: 0 } }, message: { id: 'm', arguments: ['a', 'b'] } };
    expect((await read(log([result], { tool }))).diagnostics).toMatchObject([
      { lint: 'q::x', message: 'b {is} a', docsUrl: 'https://example.com/x' },
    ]);
  });

  test('passes, mended results and accepted suppressions are no findings', async () => {
    const results = [
      { ruleId: 'a', kind: 'pass' },
      { ruleId: 'b', baselineState: 'absent' },
      { ruleId: 'c', suppressions: [{ kind: 'inSource' }] },
      { ruleId: 'd', suppressions: [{ kind: 'external', status: 'rejected' }] },
      { ruleId: 'e', suppressions: [{ kind: 'external', status: 'underReview' }] },
      { ruleId: 'f', suppressions: [] },
      {
        ruleId: 'g',
        suppressions: [
          { kind: 'inSource', status: 'accepted' },
          { kind: 'external', status: 'rejected' },
        ],
      },
    ];
    expect((await read(log(results))).diagnostics.map(({ lint }) => lint.at(-1))).toEqual(['d', 'e', 'f', 'g']);
  });

  test("a log whose tool is Clippy keeps the compiler's names, and its compile errors", async () => {
    const results = [
      { ruleId: 'clippy::needless_return', level: 'warning' },
      { ruleId: 'unused_variables', level: 'error' },
      { ruleId: 'E0308', level: 'error' },
      { level: 'error' },
    ].map((result) => ({ ...result, message: { text: 'm' } }));
    expect(lines(await read({ version: '2.1.0', runs: [{ tool: { driver: { name: 'clippy' } }, results }] }))).toEqual([
      'warn clippy::needless_return nowhere',
      'deny unused_variables nowhere',
      'error E0308 nowhere',
      'error null nowhere',
    ]);
  });

  test('every way to name a file', async () => {
    const root = pathToFileURL(`${directory}/`).href;
    const run = {
      originalUriBaseIds: {
        ROOT: { uri: root },
        SRC: { uri: 'src/', uriBaseId: 'ROOT' },
        WIN: { uri: 'file:///D:/a/r/' },
      },
      artifacts: [{ location: { uri: 'a%20b.x', uriBaseId: 'SRC' } }],
    };
    const artifacts = [
      { uri: 'a%20b.x', uriBaseId: 'SRC' },
      { uri: 'src/a%20b.x', uriBaseId: '%SRCROOT%' },
      { uri: 'src/a%20b.x', uriBaseId: 'WIN' },
      { uri: `${root}src/a%20b.x`, uriBaseId: 'SRC' },
      { uri: 'src\\a b.x' },
      { index: 0 },
    ];
    const { diagnostics } = await read(
      log(
        artifacts.map((artifact) => at(undefined, artifact)),
        run,
      ),
    );
    expect(diagnostics.map(({ place }) => place?.path)).toEqual(artifacts.map(() => 'src/a b.x'));
  });

  test('columns follow `columnKind`; a region may end with its line, or be given as offsets', async () => {
    const two = { line: 2, column: 4, endLine: 2, endColumn: 7 };
    for (const [columnKind, region] of [
      ['utf16CodeUnits', { startLine: 2, startColumn: 5, endColumn: 8 }],
      ['unicodeCodePoints', { startLine: 2, startColumn: 4 }],
      ['utf16CodeUnits', { charOffset: 9, charLength: 3 }],
      ['unicodeCodePoints', { charOffset: 8, charLength: 3 }],
      [undefined, { byteOffset: 12, byteLength: 3 }],
    ]) {
      const { diagnostics } = await read(log([at(region, { uri: 'crlf.x' })], { columnKind }));
      expect(diagnostics[0].place, JSON.stringify(region)).toMatchObject(two);
    }
  });

  test('one fix is a suggestion; alternatives are not', async () => {
    const replacements = [
      { deletedRegion: { startLine: 1 }, insertedContent: { text: '1' } },
      { deletedRegion: { startLine: 2, startColumn: 3, endColumn: 7 } },
    ];
    const fix = { artifactChanges: [{ artifactLocation: { uri: 'src/a%20b.x' }, replacements }] };
    const { diagnostics } = await read(log([{ fixes: [fix] }, { fixes: [fix, fix] }]));
    expect(applied(SOURCE, diagnostics[0])).toBe('1\n😀é\nthree\n');
    expect(diagnostics[1].suggestion).toBeUndefined();
  });

  test('a fatal notification is a hard error, and a run that did not finish is never clean', async () => {
    const fatal = { level: 'error', message: { text: 'cannot parse' }, ...at() };
    const invocations = [{ executionSuccessful: false, toolConfigurationNotifications: [fatal] }];
    expect(lines(await read(log([], { invocations })))).toEqual(['error null src/a b.x:1:1']);
    for (const [report, cause] of [
      [log([], { invocations: [{ executionSuccessful: false }] }), 'did not finish'],
      [log(undefined), 'no `results`'],
      [{ version: '2.1.0', runs: null }, 'is null'],
      [{ version: '1.0.0', runs: [] }, 'SARIF 1.0.0'],
      [log([], { results: [1] }), 'not a list of objects'],
      [log([], { externalPropertyFileReferences: { results: [{}] } }), 'external'],
      [log([], {}, { name: 'lintgate' }), 'built-in name'],
      [
        log([at(undefined, { uri: 'a', uriBaseId: 'A' })], { originalUriBaseIds: { A: { uriBaseId: 'A' } } }),
        'by itself',
      ],
    ]) {
      expect((await read(report)).problems).toEqual([expect.stringContaining(cause)]);
    }
  });
});

describe('rdjson', () => {
  const position = (line, column) => ({ line, column });
  const finding = (extra) => ({
    message: 'm',
    location: { path: 'src/a b.x', range: { start: position(2, 8) } },
    ...extra,
  });

  test('columns are bytes; the severity and the source fall back to those of the document', async () => {
    const diagnostics = [
      finding({ code: { value: 'a' } }),
      finding({ severity: 'INFO', source: { name: 'other' } }),
      finding({ severity: 2, location: { path: 'crlf.x' } }),
      { message: 'about the project' },
    ];
    expect(lines(await read({ source: { name: 'vet' }, severity: 'ERROR', diagnostics }))).toEqual([
      'deny vet::a src/a b.x:2:4',
      'warn other::unnamed src/a b.x:2:4',
      'warn vet::unnamed crlf.x:1:1',
      'deny vet::unnamed nowhere',
    ]);
    expect(await read({ source: { name: 'vet' } })).toMatchObject({ problems: [], namespaces: ['vet'] });
  });

  test.each([
    [{ start: position(2, 8), end: position(2, 11) }, '2', 'one\n😀é 2\nthree\n'],
    [{ start: position(3, 1) }, 'and ', 'one\n😀é two\nand three\n'],
    [{ start: position(1), end: position(2) }, 'both', 'both\nthree\n'],
    [{ start: position(2) }, '', 'one\nthree\n'],
  ])('a suggestion over %j', async (range, text, expected) => {
    const { diagnostics } = await read(finding({ suggestions: [{ range, text }] }));
    expect(applied(SOURCE, diagnostics[0])).toBe(expected);
  });
});

test('checkstyle: severities, entities, tools that name themselves, and an exception', async () => {
  const result = await read(`<?xml version="1.0"?>
<checkstyle version="10"><file name="src\\a b.x">
<error line="2" column="5" severity="error" message="a &lt; b" source="eslint.rules.no-undef"/>
<error line="1" severity="info" message="m" source="com.puppycrawl.tools.checkstyle.checks.naming.MemberNameCheck"/>
<error line="1" severity="ignore" message="m" source="plain"/>
<error line="3" severity="error" message="Parsing error: no" source=""/>
<exception><![CDATA[it broke
  at somewhere]]></exception></file><file name="clean"/></checkstyle>`);
  expect(lines(result)).toEqual([
    'deny eslint::no-undef src/a b.x:2:4',
    'warn checkstyle::MemberName src/a b.x:1:1',
    'allow checkstyle::plain src/a b.x:1:1',
    'error null src/a b.x:3:1',
    'error null src/a b.x:1:1',
  ]);
  expect(result.diagnostics.map(({ message }) => message)).toEqual([
    'a < b',
    'm',
    'm',
    'Parsing error: no',
    'it broke',
  ]);
  const entity = '<!DOCTYPE c [<!ENTITY e SYSTEM "crlf.x">]>\n<checkstyle><error message="&e;"/></checkstyle>';
  expect((await read(entity)).problems).toEqual([expect.stringContaining('line 2: undefined entity')]);
});

test("checkstyle: Checkstyle's own columns have tab stops, and ShellCheck's failure to read is a hard error", async () => {
  const { read } = sandbox({ 'B.java': '\t\tint g() { return 43; }\nString s = "漢😀"; int h = 44;\n' });
  const source = 'com.puppycrawl.tools.checkstyle.checks.coding.MagicNumberCheck';
  const error = (line, column) => `<error line="${line}" column="${column}" message="m" source="${source}"/>`;
  const result = await read(`<checkstyle><file name="B.java">${error(1, 34)}${error(2, 26)}</file>
<file name="b.sh"><error line="1" severity="error" message="does not exist" source="ShellCheck"/></file></checkstyle>`);
  expect(lines(result)).toEqual([
    'warn checkstyle::MagicNumber B.java:1:20',
    'warn checkstyle::MagicNumber B.java:2:26',
    'error checkstyle::ShellCheck b.sh:1:1',
  ]);
});

describe('gcc', () => {
  test.each([
    ["sub/a.c:1:2: error: unused 'x' [-Werror,-Wunused-variable]", 'deny gcc::unused-variable sub/a.c:1:2'],
    ['sub/a.c:1:2: warning: m [-Wimplicit-fallthrough=]', 'warn gcc::implicit-fallthrough sub/a.c:1:2'],
    ['sub/a.c:1:2: warning: m [-W#warnings]', 'warn gcc::#warnings sub/a.c:1:2'],
    ['sub/a.c:1: error: "X" redefined [-Werror]', 'deny gcc::unnamed sub/a.c:1:1'],
    ['sub/a.c:1:2: error: invalid conversion [-fpermissive]', 'error null sub/a.c:1:2'],
    ['sub/a.c:1:2: error: m [bugprone-x,-warnings-as-errors]', 'deny gcc::bugprone-x sub/a.c:1:2'],
    ['sub/a.c:1:2: error: m [clang-diagnostic-error]', 'error gcc::clang-diagnostic-error sub/a.c:1:2'],
    ['sub/a.c:1:2: error: no match for int [N]', 'error null sub/a.c:1:2'],
    ['sub/a.c:1:2: internal compiler error: Segmentation fault', 'error null sub/a.c:1:2'],
    ['sub/a.c:1:2: note: Double quote it. [SC2086]', 'warn gcc::SC2086 sub/a.c:1:2'],
    ['sub/a.c:1: error: Bad type  [arg-type]', 'deny gcc::arg-type sub/a.c:1:1'],
    ['sub/a.c:1:2: unreachable code', 'warn gcc::unnamed sub/a.c:1:2'],
    ['sub/a10:1:2: E501 too long', 'warn gcc::E501 sub/a10:1:2'],
    ['C:\\work\\repo\\sub\\a.c:1:2: warning: m', 'warn gcc::unnamed sub/a.c:1:2'],
    ['2027-01-02T03:04:05.678Z sub/a.c:1:2: warning: m', 'warn gcc::unnamed sub/a.c:1:2'],
    ['<command-line>: warning: "X" redefined', 'warn gcc::unnamed nowhere'],
    ['<stdin>:1:2: warning: m', 'warn gcc::unnamed nowhere'],
    ['clang: error: linker command failed with exit code 1', 'error null nowhere'],
    ['CMake Linker: fatal error: no input', 'error null nowhere'],
    ["make: Entering directory 'sub'\na.c:1:2: warning: m", 'warn gcc::unnamed sub/a.c:1:2'],
    ['sub/a.c:1:2:1:9: error: Bad type  [arg-type]', 'deny gcc::arg-type sub/a.c:1:2'],
    ['sub/a.c:1:2:{1:1-1:2}{1:3-1:4}: warning: m [-Wsign-compare]', 'warn gcc::sign-compare sub/a.c:1:2'],
    ['sub/a.c:1:2: error: #error no [windows]', 'error null sub/a.c:1:2'],
    ['sub/a.c:1:2: error: no [windows]\n#error no [windows]\n ^', 'error null sub/a.c:1:2'],
    ['deploy:2:8: E999 SyntaxError: no', 'error gcc::E999 deploy:2:8'],
    ['sub:1:2: a path that exists', 'warn gcc::unnamed sub:1:2'],
    ["sub/a.c:1:2: E0602: Undefined variable 'n' (undefined-variable)", 'deny gcc::E0602 sub/a.c:1:2'],
    ['typo:1:0: F0001: No module named typo (fatal)', 'error gcc::F0001 typo:1:1'],
    ["vet: ./sub/a.c:1:2: expected ')', found '{'", 'error null sub/a.c:1:2'],
    ['1.\tsub/a.c:1:2: at annotation token\nclang: error: frontend command failed', 'error null nowhere'],
    ["sub/a.c(1,2): error TS2304: Cannot find name 'x'.", 'error gcc::TS2304 sub/a.c:1:2'],
    ["sub/a.c:1:2 - error TS2304: Cannot find name 'x'.", 'error gcc::TS2304 sub/a.c:1:2'],
    ['error TS5058: The specified path does not exist', 'error gcc::TS5058 nowhere'],
    ['sub/a.c(1): warning C4101: unreferenced', 'warn gcc::C4101 sub/a.c:1:1'],
    ['sub/a.c(1,2): error: expected `;`', 'error null sub/a.c:1:2'],
    ['a.obj : error LNK2019: unresolved external symbol', 'error gcc::LNK2019 nowhere'],
    ['sub/a.c:1:2: [error] too many spaces (colons)', 'deny gcc::colons sub/a.c:1:2'],
    ['sub/a.c:1:2: [warning] missing document start "---" (document-start)', 'warn gcc::document-start sub/a.c:1:2'],
    ['sub/a.c:1:2: Error return value is not checked (errcheck)', 'warn gcc::errcheck sub/a.c:1:2'],
    ['sub/a.c:1:2: undefined: x (typecheck)', 'error gcc::typecheck sub/a.c:1:2'],
    ["sub/a.c:1:2: 'x' is not defined. [Error/no-undef]", 'deny gcc::no-undef sub/a.c:1:2'],
    ['sub/a.c:1:2: unknown label [runner-label]', 'warn gcc::runner-label sub/a.c:1:2'],
    ['sub/a.c:1:2: C: [Correctable] Style/For: Prefer each.', 'warn gcc::Style/For sub/a.c:1:2'],
    ['sub/a.c:1:2: ERROR: bad', 'deny gcc::unnamed sub/a.c:1:2'],
    ['sub/a.c:1:2: error[E0308]: mismatched types', 'deny gcc::E0308 sub/a.c:1:2'],
    ['sub/a.c:1:2: style: never used [unusedFunction]', 'warn gcc::unusedFunction sub/a.c:1:2'],
    ...[
      'sub/a.c:1:22: Fehler: »x« nicht deklariert',
      'sub/a.c:1:2: erreur\u00a0: x',
      'sub/a.c:1:2: 错误：x',
      'sub/a.c:1:2: villa: x',
      'cc1: schwerwiegender Fehler: x',
    ].map((text) => [text, expect.stringContaining('not English')]),
    ...["a.c:(.text+0x5): undefined reference to `f'", '/usr/bin/ld: cannot find -lz', 'ld: symbol(s) not found'].map(
      (text) => [text, expect.stringContaining('no diagnostic explains')],
    ),
    ...['<html>502 Bad Gateway</html>', 'Lorem ipsum', 'cc -c a.c\nFAILED: a.o', 'Error at line 3 of a.c'].map(
      (text) => [text, expect.stringContaining('no line in the format')],
    ),
    ["make: *** No rule to make target 'x'.  Stop.", expect.stringContaining('No rule')],
    ['bash: line 1: gcx: command not found', expect.stringContaining('gcx')],
    ['[{"filePath":"a","messages":[]}]', expect.stringContaining('is `eslint`, not `gcc`')],
  ])('%s', async (text, expected) => {
    expect(lines(await read(text, 'gcc'))).toEqual([expected]);
  });

  const WERROR = 'sub/a.c:1:2: error: m [-Werror=shadow]';
  const MAKE = 'make: *** [<builtin>: a.o] Error 1';
  const STOPPED = [expect.stringContaining('stopped at a denied warning')];
  const UNEXPLAINED = [expect.stringContaining('no diagnostic explains')];
  test.each([
    [[WERROR], []],
    [[WERROR, MAKE], STOPPED],
    [[WERROR, 'ninja: build stopped: subcommand failed.'], STOPPED],
    [[WERROR, 'compilation terminated due to -fmax-errors=1.'], STOPPED],
    [["error: unknown warning option '-Wlogical-op' [-Werror,-Wunknown-warning-option]"], STOPPED],
    [['<command-line>: error: "X" redefined [-Werror]'], []],
    [[WERROR, MAKE, "make: Target 'all' not remade because of errors."], []],
    [[WERROR, 'ninja: build stopped: cannot make progress due to previous errors.'], []],
    [['sub/a.c:1: error: Bad type  [arg-type]', MAKE], []],
    [['sub/a.c:1:2: error: expected `;`', WERROR, MAKE], []],
    [[WERROR, 'Traceback (most recent call last):'], UNEXPLAINED],
    [['sub/a.c:1:2: error: m [SC2148]', 'b.sh: b.sh: openBinaryFile: does not exist'], UNEXPLAINED],
  ])('a denied lint does not stand for what was left unchecked: %j', async (log, problems) => {
    expect((await read(log.join('\n'), 'gcc')).problems).toEqual(problems);
  });

  test('the lines of a clean build are no findings', async () => {
    const log = 'cc -Werror -c a.c\n12:30:45: started\nIn file included from sub/a.c:1:\n[ 50%] Built target a\n';
    expect(lines(await read(log, 'gcc'))).toEqual([]);
  });

  test("an error in another's template is placed where ours instantiates it", async () => {
    const log = 'sub/a.c:7:3:   required from here\n/no/such/vector:9:1: error: m\n';
    expect(lines(await read(log))).toEqual(['error null sub/a.c:7:3']);
  });
});
