// Runs Next with its telemetry off, which a package script cannot ask for in the same way on every system.
process.env.NEXT_TELEMETRY_DISABLED = '1';
await import('next/dist/bin/next');
