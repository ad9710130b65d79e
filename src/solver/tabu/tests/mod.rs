mod cases;
mod decoders;
mod search;
mod steps;
