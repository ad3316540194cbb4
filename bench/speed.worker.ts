import type { Project } from '../src-core/project/model';
import { measureSpeeds } from './speed-trial';

addEventListener('message', ({ data }: MessageEvent<Project[]>) => postMessage(measureSpeeds(data)));
