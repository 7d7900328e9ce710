import '@platform-cms/react/content.css';
import './shell.css';
import './look.css';
import { createRoot } from 'react-dom/client';
import { previewToken } from './addresses';
import { LiveSite } from './LiveSite';
import { createSite, Site } from './Site';

const root = document.getElementById('root');
if (root) createRoot(root).render(previewToken() === 'live' ? <LiveSite /> : <Site site={createSite()} />);
