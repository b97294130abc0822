// Go, Rust and Java: each has one usual command and one public registry.
import { PRESET_METHODS } from '../../config/presets.ts';
import { firstMatch, type Project, type Toolchain } from './project.ts';

export async function detectGo(project: Project): Promise<Toolchain | undefined> {
  if (!project.has('go.mod')) return undefined;
  // Before 1.21 the line gave the language's version, and said nothing of the toolchain.
  const minor = Number(await firstMatch(project, ['go.mod'], /^go 1\.(\d+)/m));
  const image = `docker.io/library/golang:${minor >= 21 ? `1.${minor}` : '1'}`;
  return { name: 'go', image, commands: ['go test ./...'], presets: ['go'] };
}

export async function detectRust(project: Project): Promise<Toolchain | undefined> {
  if (!project.has('Cargo.toml')) return undefined;
  const pins = ['rust-toolchain.toml', 'rust-toolchain'];
  const version = await firstMatch(project, pins, /^(?:channel\s*=\s*["'])?(1\.\d+(?:\.\d+)?)/m);
  // rustup fetches whatever the project pins and the image lacks.
  const downloads = pins.some(project.has) ? ['/dist/*', '/rustup/*'] : [];
  return {
    name: 'rust',
    image: `docker.io/library/rust:${version ?? '1'}`,
    commands: [project.has('Cargo.lock') ? 'cargo test --locked' : 'cargo test'],
    presets: ['crates'],
    rules: downloads.map((path) => ({ host: 'static.rust-lang.org', path, methods: PRESET_METHODS })),
  };
}

const GRADLE_FILES = ['build.gradle.kts', 'build.gradle', 'settings.gradle.kts', 'settings.gradle'];
const JAVA_VERSION =
  /(?:<(?:maven\.compiler\.(?:release|source)|java\.version|release)>|JavaLanguageVersion\.of\(|jvmToolchain\(|VERSION_)(?:1[._])?(\d+)/;
/** The versions with long-term support, for which there are images. */
const JAVA_IMAGES = [8, 11, 17, 21, 25];

export async function detectJava(project: Project): Promise<Toolchain | undefined> {
  const isGradle = GRADLE_FILES.some(project.has);
  if (!isGradle && !project.has('pom.xml')) return undefined;
  const wanted =
    (await firstMatch(project, ['.java-version'], /^(?:1\.)?(\d+)/)) ??
    (await firstMatch(project, ['pom.xml', ...GRADLE_FILES], JAVA_VERSION)) ??
    '21';
  const java = JAVA_IMAGES.find((version) => version >= Number(wanted)) ?? wanted;
  if (!isGradle) {
    const image = `docker.io/library/maven:3-eclipse-temurin-${java}`;
    return { name: 'java', image, commands: ['mvn --batch-mode verify'], presets: ['maven'] };
  }
  // Through sh, since a wrapper that was committed from Windows is not executable.
  const commands = [`${project.has('gradlew') ? 'sh gradlew' : 'gradle'} --no-daemon build`];
  return { name: 'java', image: `docker.io/library/gradle:jdk${java}`, commands, presets: ['gradle'] };
}
