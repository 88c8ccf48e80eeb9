import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { inCopy, serving } from "./scanner.mjs";
import { Classes, percent } from "./score.mjs";
import { byTsconfig, isScript, linkWorkspace } from "./workspace.mjs";

export function measure(tool, folder) {
  return inCopy(folder, async (root) => {
    const ours = new Map();
    const paths = await serving(tool, root, async (manifest, symbolsOf) => {
      for (const file of manifest.files.filter((each) => each.imports && isScript(each.path))) {
        for (const link of (await symbolsOf(file.path)).links.filter((each) => each.kind === "call")) {
          const targets = link.targets.map((target) => `${target.path}:${target.line}`);
          ours.set(`${file.path}:${link.line}:${link.column}`, targets);
        }
      }
      return manifest.files.map((file) => file.path);
    });
    linkWorkspace(root, paths);
    const theirs = new Map();
    for (const [config, group] of byTsconfig(root, paths.filter(isScript))) addCalls(theirs, root, config, group);
    report(ours, theirs, new Set(paths));
  });
}

function report(ours, theirs, listed) {
  const classes = new Classes();
  let [linked, agreed, unknown, candidates] = [0, 0, 0, 0];
  for (const [call, targets] of ours) {
    const expected = theirs.get(call)?.places ?? [];
    if (targets.length > 1) {
      candidates++;
      continue;
    }
    linked++;
    if (expected.includes(targets[0])) agreed++;
    else if (expected.length > 0) classes.add("to another definition", `${call} -> ${targets[0]}, not ${expected[0]}`);
    else {
      unknown++;
      classes.add("for which the compiler has no definition", `${call} -> ${targets[0]}`);
    }
  }
  const findable = [...theirs].filter(([, it]) => !it.isLocal && it.places.some((at) => listed.has(at.split(":")[0])));
  const found = findable.filter(([call, it]) => ours.get(call)?.length === 1 && it.places.includes(ours.get(call)[0]));
  console.log(`precision ${percent(agreed, linked)}, recall ${percent(found.length, findable.length)}`);
  console.log(
    `where the compiler has a definition: ${percent(agreed, linked - unknown)}; ${candidates} have candidates`,
  );
  for (const [call, it] of findable) if (!ours.has(call)) classes.add("not linked", `${call} -> ${it.places[0]}`);
  classes.print();
}

function addCalls(calls, root, config, paths) {
  const declared = config
    ? ts.parseJsonConfigFileContent(ts.readConfigFile(config, ts.sys.readFile).config ?? {}, ts.sys, dirname(config))
    : undefined;
  const program = ts.createProgram(
    paths.map((path) => join(root, path)),
    {
      ...declared?.options,
      allowJs: true,
      noEmit: true,
      types: [],
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
    },
  );
  const checker = program.getTypeChecker();
  const placeOf = (node) => {
    const file = node.getSourceFile();
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    return { line: `${relative(root, file.fileName)}:${line + 1}`, character };
  };
  const visit = (node) => {
    const name = calledName(node);
    if (name) {
      const declarations = declarationsOf(checker, node, name);
      const { line, character } = placeOf(name);
      calls.set(`${line}:${character}`, {
        places: declarations.map((each) => placeOf(ts.getNameOfDeclaration(each) ?? each).line),
        isLocal: declarations.length > 0 && isLocalValue(declarations[0]),
      });
    }
    ts.forEachChild(node, visit);
  };
  for (const path of paths) visit(program.getSourceFile(join(root, path)));
}

function calledName(node) {
  let callee = ts.isCallOrNewExpression(node) ? node.expression : ts.isJsxOpeningLikeElement(node) && node.tagName;
  if (ts.isTaggedTemplateExpression(node)) callee = node.tag;
  while (callee && (ts.isParenthesizedExpression(callee) || ts.isNonNullExpression(callee))) callee = callee.expression;
  if (callee && ts.isPropertyAccessExpression(callee)) return callee.name;
  return callee && (ts.isIdentifier(callee) || callee.kind === ts.SyntaxKind.SuperKeyword) ? callee : undefined;
}

/** What "go to definition" offers: the declarations of the name, and that of the signature that is called. */
function declarationsOf(checker, call, name) {
  const named = checker.getSymbolAtLocation(name);
  const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  const signature = checker.getResolvedSignature(call)?.declaration;
  // The compiler makes up declarations, with no place, for the elements of JSX.
  return [...(symbol?.declarations ?? []), signature].filter((each) => each?.pos >= 0);
}

/** A parameter or a local variable that is no function itself. The scanner never links to one. */
function isLocalValue(declaration) {
  const isValue = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  const isFunction = declaration.initializer && ts.isFunctionLike(declaration.initializer);
  return ts.isParameter(declaration) || (isValue && !isFunction && !!ts.findAncestor(declaration, ts.isFunctionLike));
}
