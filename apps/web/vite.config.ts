import { defineConfig, type Plugin } from "vite";
import { NOTICES_FILE, noticesFor } from "../../scripts/bundling.ts";

const bundled: string[] = [];

/** The worker is built first and apart, so both builds add to one list, and the page's writes it out. */
function licenceNotices(isLast: boolean): Plugin {
  return {
    name: "licence-notices",
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
      bundled.push(...ids.filter((id) => !id.startsWith("\0")));
      if (isLast) this.emitFile({ type: "asset", fileName: NOTICES_FILE, source: noticesFor(bundled) });
    },
  };
}

export default defineConfig({
  // Relative, so that the site works under any path.
  base: "./",
  plugins: [licenceNotices(true)],
  worker: { format: "es", plugins: () => [licenceNotices(false)] },
  build: { target: "es2023", modulePreload: false, chunkSizeWarningLimit: 1000 },
});
