import { expose } from 'comlink';
import { api } from './api';
import { holdLifeLock } from './life-lock';

expose(api);
holdLifeLock();
