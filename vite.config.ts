import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { licensePlugins } from './scripts/licenses.ts';

export const alias = {
  '@core': fileURLToPath(new URL('./src-core', import.meta.url)),
  '@app': fileURLToPath(new URL('./app', import.meta.url)),
};

const offline = VitePWA({
  // The app registers the worker itself, so that no tab is ever reloaded without being asked.
  injectRegister: false,
  registerType: 'prompt',
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,woff2}'],
    clientsClaim: true,
    ignoreURLParametersMatching: [/./],
    navigateFallback: null,
  },
  manifest: {
    name: 'Makespan Lab',
    short_name: 'Makespan Lab',
    description: 'See how project schedules are built under limited resources.',
    theme_color: '#4338ca',
    background_color: '#f3f4f8',
    icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
  },
});

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // Plots bring style elements of their own, and an export draws its chart and font through data and blob URLs.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. Hot reload would not work under it. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
};

const licenses = licensePlugins();

export default defineConfig({
  base: './',
  plugins: [react(), tailwindcss(), licenses.write, offline, contentSecurityPolicy],
  resolve: { alias },
  worker: {
    format: 'es',
    plugins: () => [licenses.collect()],
    // WebKit runs a worker's entry a second time if another chunk imports it, and every job would then run twice.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'jobs', test: /[\\/]jobs\.ts$/ }] } } },
  },
  test: {
    include: ['{src-core,app,cli,scripts}/**/*.test.{ts,tsx}'],
    setupFiles: ['src-core/testing/setup.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
