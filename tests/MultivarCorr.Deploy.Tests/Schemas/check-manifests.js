// Reads a JSON array of Kubernetes objects from standard input, and prints a line for each departure from their schemas.
const fs = require("node:fs");

function modelOf({ apiVersion, kind }) {
  const library = apiVersion.startsWith("keda.sh/") ? "@kubernetes-models/keda" : "kubernetes-models";
  return require(`${library}/${apiVersion}/${kind}`)[kind];
}

// The validators let unknown fields pass, but they read every field they know: what stays unread is unknown.
function watch(value, path, unread) {
  if (value === null || typeof value !== "object") return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const [name, inner] of Object.entries(value)) {
    unread.add(`${path}/${name}`);
    copy[name] = watch(inner, `${path}/${name}`, unread);
  }
  return new Proxy(copy, {
    get(target, name) {
      unread.delete(`${path}/${String(name)}`);
      return target[name];
    },
  });
}

function problemsOf(object) {
  const unread = new Set();
  try {
    modelOf(object).prototype.validate.call(watch(object, "data", unread));
  } catch (error) {
    return [error.message.split("\n")[0]];
  }
  return [...unread].map((path) => `${path} is unknown`);
}

for (const object of JSON.parse(fs.readFileSync(0, "utf8"))) {
  for (const problem of problemsOf(object)) console.log(`${object.kind} ${object.metadata.name}: ${problem}`);
}
