// The style sheets of every page, in their order.

// The package's `exports` hides its style sheets.
import '../../node_modules/dkfds/dist/css/dkfds.min.css';
import '@/components/ui/tokens.css';
import './shell.css';
import '@/components/ui/parts.css';
import './forced-colours.css';
import './print.css';
