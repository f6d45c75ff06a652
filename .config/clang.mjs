/**
 * `format` rewrites C++ files with clang-format; `lint` checks them with clang-format and clang-tidy.
 * Both take the files to work on, or else work on all.
 */
import { execFile, execSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { jobs, root, run } from "../.setup/shell.mjs";

const DATABASE = "build/lint";

function allCppFiles() {
  return ["core", "wasm", "tests"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((file) =>
        join(folder, file),
      ),
    )
    .filter((file) => /\.(h|cpp)$/.test(file));
}

/**
 * Where clang-tidy finds a source's flags. The bindings need Emscripten's headers.
 * @param {string} source
 */
function flagsOf(source) {
  if (!source.startsWith("wasm")) return ["-p", DATABASE];
  const emscripten = execSync("em++ --cflags", { encoding: "utf8" }).trim().split(" ");
  return ["--", ...emscripten, "-std=c++20", "-Icore/include"];
}

/** @param {string[]} sources */
async function tidy(sources) {
  // clang-tidy cannot read another compiler's precompiled headers, which would also hide a missing include.
  const options = ["-DOAP_BUILD_TESTS=ON", "-DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON"];
  run("cmake", ["-S", ".", "-B", DATABASE, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", ...options]);
  const waiting = sources.values();
  const work = async () => {
    for (const source of waiting) {
      try {
        await promisify(execFile)("clang-tidy", ["--quiet", source, ...flagsOf(source)], { cwd: root });
      } catch (error) {
        console.error(/** @type {{ stdout?: string }} */ (error).stdout || error);
        process.exitCode = 1;
      }
    }
  };
  await Promise.all(Array.from({ length: Number(jobs) }, work));
  console.log(`clang-tidy read ${sources.length} sources.`);
}

const [task, ...named] = process.argv.slice(2);
const files = named.length > 0 ? named : allCppFiles();
if (task === "format") {
  run("clang-format", ["-i", ...files]);
} else {
  run("clang-format", ["--dry-run", "--Werror", ...files]);
  await tidy(files.filter((file) => file.endsWith(".cpp")));
}
