const { serve } = require("./site");

const USUAL_PORT = 3100;

serve(USUAL_PORT)
  .catch(() => serve(0))
  .then(({ url }) => console.log(`Open ${url} in a browser. Press Ctrl+C to stop.`));
