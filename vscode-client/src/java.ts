import { execFile } from "node:child_process";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST_JAVA = 17;

/** No usable Java was found. The message is for the user. */
export class JavaNotFound extends Error {}

/** The major version in the output of `java -version`. Java 8 calls itself 1.8. */
export function majorVersion(output: string): number | undefined {
  const major = /version "(?:1\.)?(\d+)/.exec(output)?.[1];
  return major === undefined ? undefined : Number(major);
}

/** Why this program will not do, or undefined if it will. */
async function objection(java: string, env: NodeJS.ProcessEnv): Promise<string | undefined> {
  try {
    const { stderr } = await promisify(execFile)(java, ["-version"], { env, timeout: 20_000 });
    const version = majorVersion(stderr);
    if (version === undefined) {
      return "does not tell its version";
    }
    return version < OLDEST_JAVA ? `is Java ${String(version)}` : undefined;
  } catch {
    return "has no Java that runs";
  }
}

/** Windows would look for a bare name in the current folder first, which a workspace controls. */
function onPath(env: NodeJS.ProcessEnv): string[] {
  return (env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, "java"));
}

/** The path of a recent enough `java`. A wrong setting is reported, not passed over. */
export async function findJava(setting: string, env: NodeJS.ProcessEnv, bundled?: string): Promise<string> {
  const need = `yaccls needs Java ${String(OLDEST_JAVA)} or later`;
  if (setting !== "") {
    const java = path.join(setting, "bin", "java");
    const problem = await objection(java, env);
    if (problem !== undefined) {
      throw new JavaNotFound(`${need}, but the setting yaccls.java.home (${setting}) ${problem}.`);
    }
    return java;
  }
  const homes = [bundled, env.JAVA_HOME];
  const candidates = [
    ...homes.flatMap((home) => (home && path.isAbsolute(home) ? [path.join(home, "bin", "java")] : [])),
    ...onPath(env),
  ];
  for (const java of candidates) {
    if ((await objection(java, env)) === undefined) {
      return java;
    }
  }
  throw new JavaNotFound(`${need}, and found none in JAVA_HOME or on the PATH. Install one, or set yaccls.java.home.`);
}
