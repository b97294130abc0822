import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { isRootUser } from '../image/user.ts';
import { isHostRoot, Keeper, type KeeperPlace, needsContainer, WORKSPACE_FOLDER } from './keeper.ts';

/** Who owns the disposable workspace. A keeper is started only for a run that needs one. */
export class Ownership {
  readonly workspace: string;
  private readonly place: KeeperPlace;
  private keeper?: Keeper;

  constructor(place: KeeperPlace, imageUser: string) {
    this.place = place;
    this.workspace = join(place.path, WORKSPACE_FOLDER);
    // The entrypoint makes a file here if it is not the owner. The run's folder keeps the host's other users out.
    chmodSync(this.workspace, 0o777);
    if (!isRootUser(imageUser) || (needsContainer(place.engine) && !place.engine.rootless)) this.startKeeper();
  }

  private startKeeper(): Keeper {
    this.keeper ??= new Keeper(this.place);
    return this.keeper;
  }

  /** Call it once the entrypoint has started. */
  async giveToContainer(): Promise<void> {
    const model = `.${this.place.name}`;
    chmodSync(this.workspace, 0o755);
    if (existsSync(join(this.workspace, model))) await this.startKeeper().giveTo(model);
  }

  /** Call it once the container is dead. `disturbed`: files may be locked, or have owners that the command chose. */
  async takeBack(disturbed: boolean): Promise<void> {
    if (!isHostRoot() && (this.keeper || disturbed)) await this.startKeeper().takeBack();
  }

  async end(): Promise<void> {
    await this.keeper?.end();
  }
}
