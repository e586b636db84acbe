// The module worker in which Python runs. python.js starts it, and sends one call at a time.

// Python compiles each module in a zip twice, the first time only to learn its file's name. That is
// a fifth of the start. Pyodide's version is pinned, so this private name is safe.
const COMPILE_ONCE = `import zipimport
usual, waiting = zipimport._get_module_code, {}
def once(importer, name):
    return waiting.pop(name, None) or waiting.setdefault(name, usual(importer, name))
zipimport._get_module_code = once`;

/**
 * @param {Response|PromiseLike<Response>} request
 */
async function bytesOf(request) {
  const response = await request;
  const name = new URL(response.url).pathname.split("/").pop();
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${name}`);
  return response.arrayBuffer();
}

/** @returns {Promise<never>} rejected if the interpreter cannot be had */
function takeOverInstantiation() {
  // Pyodide insists on the type application/wasm, which an LMS may not send, and waits for ever
  // when instantiation fails.
  return new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = (request, imports) => {
      const instance = bytesOf(request).then((bytes) => WebAssembly.instantiate(bytes, imports));
      instance.catch(reject);
      return instance;
    };
  });
}

async function start() {
  const beside = (/** @type {string} */ name) => new URL(name, location.href).href;
  const failure = takeOverInstantiation();
  const loadInterpreter = async () => {
    const [loader, core] = await Promise.all(
      ["pyodide.js", "pyodide.asm.js"].map((name) => import(beside(name))),
    );
    return loader.loadPyodide({
      indexURL: beside("."),
      createPyodideModule: core.default,
      jsglobals: {},
      env: { PYTHONHASHSEED: "0" },
      fsInit: (/** @type {any} */ files, /** @type {{sitePackages: string}} */ { sitePackages }) =>
        files.writeFile(`${sitePackages}/sitecustomize.py`, COMPILE_ONCE),
    });
  };
  const [pyodide, archive] = await Promise.all([
    Promise.race([loadInterpreter(), failure]),
    bytesOf(fetch(`enumplus.zip${location.search}`)),
  ]);
  pyodide.unpackArchive(archive, "zip");
  return pyodide.pyimport("enumplus._course.in_browser");
}

const started = start();

// A message without a request only loads the function.
self.onmessage = async ({ data: { name, request } }) => {
  try {
    const answer = (await started).load(name);
    postMessage({ reply: request ? answer(request) : "{}" });
    answer.destroy();
  } catch (error) {
    const text = error instanceof Error ? error.message : String(error);
    postMessage({ failure: text.trim().split("\n").pop() });
  }
};
