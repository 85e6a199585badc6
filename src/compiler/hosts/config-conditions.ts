import { readCondition, type ProjectCondition } from '../stylesheet/project-conditions.js';
import { BuildError } from '../tokens/build-error.js';
import type { Project } from '../tokens/project.js';

/** The config's `conditions`, in its order. One that cannot be used stops the build. */
export function conditionsOf({ config, configFile = '' }: Project): ProjectCondition[] {
  return Object.entries(config.conditions ?? {}).map(([name, text]) => {
    const condition = readCondition(name, text);
    if ('cause' in condition)
      throw new BuildError({ file: configFile, path: `conditions.${name}` }, condition.cause, condition.fix);
    return condition;
  });
}
