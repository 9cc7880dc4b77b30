import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import './theme/tokens.css';
import './theme/base.css';
import './theme/blocks.css';
import App from './App.svelte';
import { connect } from './app/connect';

mount(App, { target: document.body });
void connect();
