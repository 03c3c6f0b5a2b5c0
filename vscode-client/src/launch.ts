import { execFile } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, realpath, rename, rm, stat } from "node:fs/promises";
import * as path from "node:path";
import { promisify } from "node:util";

/** The JVM would print its own warnings on standard output. docs/performance.md gives the reason for the rest. */
const JVM_OPTIONS = [
  "-Xlog:disable",
  "-Xlog:all=warning:stderr",
  "-XX:+UseParallelGC",
  "-XX:MaxNewSize=80m",
  "-XX:TieredStopAtLevel=1",
];

/** An archive of loaded classes fits one Java and one jar, so its name is made from both. */
async function archiveName(java: string, jar: string): Promise<string> {
  const hash = createHash("sha256");
  for (const file of [java, jar]) {
    const [real, facts] = await Promise.all([realpath(file).catch(() => file), stat(file).catch(() => undefined)]);
    hash.update(`${real} ${String(facts?.mtimeMs)}`);
  }
  return `${hash.digest("hex").slice(0, 16)}.jsa`;
}

async function makeArchive(java: string, jar: string, archive: string): Promise<void> {
  const folder = path.dirname(archive);
  await mkdir(folder, { recursive: true });
  const outdated = (await readdir(folder)).filter((name) => name.endsWith(".jsa"));
  await Promise.all(outdated.map((name) => rm(path.join(folder, name), { force: true })));
  const scratch = path.join(folder, `${randomUUID()}.jsa`);
  const rehearsal = [`-XX:ArchiveClassesAtExit=${scratch}`, "-cp", jar, "org.yaccls.server.lsp.Rehearsal"];
  await promisify(execFile)(java, [...JVM_OPTIONS, ...rehearsal], { timeout: 120_000 });
  await rename(scratch, archive);
}

/** The arguments for `java`. The first start makes, in the background, the archive that speeds up later ones. */
export async function serverArguments(java: string, jar: string, storage: string): Promise<string[]> {
  const archive = path.join(storage, await archiveName(java, jar));
  if (await stat(archive).catch(() => undefined)) {
    return [...JVM_OPTIONS, `-XX:SharedArchiveFile=${archive}`, "-jar", jar];
  }
  // Without an archive the server only starts more slowly.
  makeArchive(java, jar, archive).catch(() => undefined);
  return [...JVM_OPTIONS, "-jar", jar];
}
