import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export const alias = {
  '@core': fileURLToPath(new URL('./src-core', import.meta.url)),
  '@app': fileURLToPath(new URL('./app', import.meta.url)),
};

export default defineConfig({
  base: './',
  plugins: [react(), tailwindcss()],
  resolve: { alias },
  worker: { format: 'es' },
  test: {
    include: ['{src-core,app,cli,scripts}/**/*.test.{ts,tsx}'],
    setupFiles: ['src-core/testing/setup.ts'],
    testTimeout: 120_000,
  },
});
