import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { licensePlugins } from './scripts/licenses.ts';
import { sitePage } from './scripts/page.ts';
import { scriptText } from './scripts/script-text.ts';

export const alias = {
  '@core': fileURLToPath(new URL('./src-core', import.meta.url)),
  '@app': fileURLToPath(new URL('./app', import.meta.url)),
};

const offline = VitePWA({
  // The app registers the worker itself, so that no tab is ever reloaded without being asked.
  injectRegister: false,
  registerType: 'prompt',
  strategies: 'injectManifest',
  srcDir: 'app/offline',
  filename: 'sw.ts',
  injectManifest: { globPatterns: ['**/*.{html,js,css,svg,png,woff2}'], rollupFormat: 'iife' },
  manifest: {
    name: 'Makespan Lab',
    short_name: 'Makespan Lab',
    description: 'See how project schedules are built under limited resources.',
    theme_color: '#4338ca',
    background_color: '#f3f4f8',
    icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
  },
});

const licenses = licensePlugins();

export default defineConfig({
  base: './',
  plugins: [react(), tailwindcss(), scriptText(alias), licenses.write, offline, sitePage],
  resolve: { alias },
  worker: {
    format: 'es',
    plugins: () => [licenses.collect()],
    // WebKit runs a worker's entry a second time if another chunk imports it, and every job would then run twice.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'jobs', test: /[\\/]jobs\.ts$/ }] } } },
  },
  test: {
    projects: [
      // Sharing loaded and optimised modules between test files saves much time. The app's stores cannot be shared.
      { extends: true, test: { name: 'core', include: ['{src-core,cli,scripts}/**/*.test.ts'], isolate: false } },
      { extends: true, test: { name: 'app', include: ['app/**/*.test.{ts,tsx}'] } },
    ],
    restoreMocks: true,
    unstubGlobals: true,
    setupFiles: ['src-core/testing/setup.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
