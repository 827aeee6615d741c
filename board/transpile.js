// Turns board/ into JavaScript with source maps. It is JavaScript itself, since nothing is built when it runs.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const PAGE = path.join("web", "page");

/** The browser loads the page's files as modules, one by one. Node gets CommonJS. */
function transpile(name, source, folder) {
  const isPage = name.startsWith(PAGE);
  const { outputText, sourceMapText } = ts.transpileModule(source, {
    fileName: name,
    compilerOptions: { target: "ES2022", module: isPage ? "ES2022" : "CommonJS", sourceMap: !isPage },
  });
  if (isPage) return { js: outputText };
  const sources = [path.relative(path.dirname(path.join(folder, name)), path.join(__dirname, name))];
  return { js: outputText, "js.map": JSON.stringify({ ...JSON.parse(sourceMapText), sources, sourcesContent: [source] }) };
}

/** The last build's output for a file, if its source map shows that the file has not changed since. */
function unchanged(stem, source) {
  if (!fs.existsSync(`${stem}.js.map`)) return undefined;
  const map = fs.readFileSync(`${stem}.js.map`, "utf8");
  return JSON.parse(map).sourcesContent?.[0] === source ? { js: fs.readFileSync(`${stem}.js`), "js.map": map } : undefined;
}

exports.transpileTools = function (folder, lastBuild) {
  for (const name of fs.readdirSync(__dirname, { recursive: true })) {
    if (/^schemas.+json$|\.(html|css)$/.test(name)) fs.cpSync(path.join(__dirname, name), path.join(folder, name));
    if (!name.endsWith(".ts")) continue;
    const stem = name.slice(0, -".ts".length);
    const source = fs.readFileSync(path.join(__dirname, name), "utf8");
    const outputs = unchanged(path.join(lastBuild, stem), source) ?? transpile(name, source, folder);
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    for (const [ending, text] of Object.entries(outputs)) fs.writeFileSync(path.join(folder, `${stem}.${ending}`), text);
  }
};
