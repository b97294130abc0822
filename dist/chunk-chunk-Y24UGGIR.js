import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  wholeFile
} from "./chunk-chunk-ALNJEKLZ.js";
import {
  require_node_path
} from "./chunk-chunk-N3OHYTZ7.js";
import {
  __toESM
} from "./chunk-chunk-NRMDDN42.js";

// src/config/folder.ts
var import_node_path = __toESM(require_node_path(), 1);
var CONFIG_FOLDERS = [".cofferdam", ".airut"];
async function existingFolders(source) {
  const exists = await Promise.all(CONFIG_FOLDERS.map((folder) => source.isDirectory(folder)));
  return CONFIG_FOLDERS.filter((_, index) => exists[index]);
}
async function existingFiles(source, paths) {
  const files = await Promise.all(paths.map(async (path) => ({ path, bytes: await source.read(path) })));
  return files.filter(({ bytes }) => bytes);
}
function reportMissing(flag, path, what, findings) {
  const fix = "Check the path. In the action it must be in the policy commit: a pull request cannot add it.";
  findings.error(wholeFile(path), `${flag} names a ${what} that does not exist.`, fix);
}
async function findFiles(source, paths, findings) {
  const [found, second] = await existingFolders(source);
  const folder = found ?? CONFIG_FOLDERS[0];
  if (second) findings.error(wholeFile(second), `Both ${folder}/ and ${second}/ exist.`, "Keep one of them.");
  const find = async (stem, flag, named) => {
    const usual = `${folder}/${stem}.yaml`;
    const candidates = found ? [usual, `${folder}/${stem}.yml`] : [];
    const [file, other] = await existingFiles(source, named === void 0 ? candidates : [named]);
    if (other) findings.error(wholeFile(other.path), `Both ${stem}.yaml and ${stem}.yml exist.`, "Keep one of them.");
    if (!file && named !== void 0) reportMissing(flag, named, "file", findings);
    return file ?? { path: named ?? usual, bytes: void 0 };
  };
  const [sandbox, allowlist] = await Promise.all([
    find("sandbox", "--config", paths.config),
    find("network-allowlist", "--allowlist", paths.allowlist)
  ]);
  return { folder, sandbox, allowlist };
}
var DOCKERFILE = /(?:^|\/)(?:[\w-]+\.)?(?:Docker|Container)file(?:\.[\w.-]+)?$/;
async function chooseImage(source, paths, files, image, findings) {
  const inFolder = async (folder) => {
    const candidates = ["Dockerfile", "Containerfile"].map((name) => import_node_path.posix.join(folder, name));
    return (await existingFiles(source, candidates))[0]?.path;
  };
  const built = (dockerfile) => ({
    kind: "dockerfile",
    dockerfile,
    contextDir: paths.contextDir ?? import_node_path.posix.dirname(dockerfile)
  });
  if (paths.contextDir !== void 0 && !await source.isDirectory(paths.contextDir)) {
    reportMissing("--context-dir", paths.contextDir, "folder", findings);
    return { kind: "default" };
  }
  if (paths.dockerfile !== void 0) {
    if (!await source.read(paths.dockerfile)) reportMissing("--dockerfile", paths.dockerfile, "file", findings);
    return built(paths.dockerfile);
  }
  if (image.name !== void 0 && DOCKERFILE.test(image.name)) {
    const path = import_node_path.posix.join(import_node_path.posix.dirname(files.sandbox.path), image.name);
    if (!await source.read(path)) {
      findings.error(
        image.place,
        "image names a Dockerfile that does not exist.",
        "Give its path from this file's folder."
      );
    }
    return built(path);
  }
  const own = await inFolder(`${files.folder}/container`);
  if (paths.contextDir !== void 0) {
    const dockerfile = own ?? await inFolder(paths.contextDir);
    if (dockerfile) return built(dockerfile);
    findings.error(wholeFile(paths.contextDir), "--context-dir has no Dockerfile.", "Name one with --dockerfile.");
  }
  if (image.name === void 0) return own ? built(own) : { kind: "default" };
  if (own && paths.config === void 0) {
    findings.warn(image.place, `image is set, so ${own} is not built.`, "Remove one of the two.");
  }
  return { kind: "reference", reference: image.name };
}

export {
  CONFIG_FOLDERS,
  existingFolders,
  findFiles,
  chooseImage
};
