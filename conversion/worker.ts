// The entry of a worker thread.
import { workerData } from 'piscina';
import { Converter, type Attempt, type ConverterOptions } from './converter';
import { Project, type ProjectOptions } from '../project/project';

export interface WorkerData {
  project: ProjectOptions;
  converter: ConverterOptions;
}

const data = workerData as WorkerData;
const converter = new Converter(new Project(data.project), data.converter);

export async function attemptBatch(paths: readonly string[]): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  for (const path of paths) attempts.push(await converter.attempt(path));
  return attempts;
}
