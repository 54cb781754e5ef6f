export { Carousel, Dropdown, Modal } from 'bootstrap';
