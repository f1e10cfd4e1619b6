export default (argv) => ({
  help: false,
  verbose: false,
  number: 0,
  optNumber: undefined,
  width: 10,
  include: [],
  files: argv,
});
